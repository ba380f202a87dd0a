from django.contrib import admin

from .models import Item, Order

# The admin shows a date and time as two fields, form-0-start_0 and form-0-start_1.
FIELDS = ["note", "start", "urgent"]


class ItemInline(admin.TabularInline):
    model = Item
    fields = FIELDS
    extra = 0


admin.site.register(Order, inlines=[ItemInline])
admin.site.register(Item, list_display=["name", *FIELDS], list_editable=FIELDS)
