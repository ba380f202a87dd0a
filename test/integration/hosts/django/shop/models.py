from django.db import models


class Order(models.Model):
    title = models.CharField(max_length=40, blank=True)


class Item(models.Model):
    order = models.ForeignKey(Order, models.CASCADE)
    name = models.CharField(max_length=40)
    note = models.CharField(max_length=40, blank=True)
    start = models.DateTimeField(null=True, blank=True)
    urgent = models.BooleanField(default=False)

    class Meta:
        # A new record comes on top, and so renumbers all the fields.
        ordering = ["-pk"]

    def __str__(self):
        return self.name
