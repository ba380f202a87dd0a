"""The admin, and the addresses through which the test plays another user of the database."""

from django.contrib import admin
from django.contrib.auth import login
from django.contrib.auth.models import User
from django.http import JsonResponse
from django.shortcuts import redirect
from django.urls import path
from shop.models import Item, Order


def start(request):
    Order.objects.all().delete()
    Order.objects.create(pk=1)
    for name in ["Ann", "Bob", "Cy"]:
        Item.objects.create(order_id=1, name=name)
    user, _ = User.objects.get_or_create(username="admin", is_staff=True, is_superuser=True)
    login(request, user)
    return redirect(request.GET["next"])


def items(request):
    if "add" in request.GET:
        Item.objects.create(order_id=1, name=request.GET["add"])
    Item.objects.filter(name=request.GET.get("remove")).delete()
    return JsonResponse({item.name: [item.note, item.urgent] for item in Item.objects.all()})


def starts(request):
    return JsonResponse({item.name: item.start.day for item in Item.objects.exclude(start=None)})


urlpatterns = [
    path("admin/", admin.site.urls),
    path("start", start),
    path("items", items),
    path("starts", starts),
]
