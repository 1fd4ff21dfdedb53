package org.lambdajs.osgi.client;

/** An interface that the client bundle doesn't export. */
public interface Tariff {
  int price(Parcel parcel);

  record Parcel(int grams) {}
}
