ITEM(first)
