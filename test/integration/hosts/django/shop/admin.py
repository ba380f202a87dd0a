from django.contrib import admin

from .models import Item, Order


class ItemInline(admin.TabularInline):
    model = Item
    fields = ["note", "urgent"]
    extra = 0


admin.site.register(Order, inlines=[ItemInline])
admin.site.register(Item, list_display=["name", "note", "urgent"], list_editable=["note", "urgent"])
