order.quantity * order.unitPrice;
