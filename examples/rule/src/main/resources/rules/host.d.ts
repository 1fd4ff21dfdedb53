// Written by LambdaJS from the host's classes. Don't edit.

declare let order: Java.Order;

declare namespace Java {
  // "org.lambdajs.examples.rule.Order"
  interface Order {
    tier: "BASIC" | "GOLD";
    lines: Java.Line[];
    coupon: string | null;
  }

  // "org.lambdajs.examples.rule.Order$Line"
  interface Line {
    sku: string;
    quantity: number;
    cents: number;
  }
}
