package io.enginesql.examples.rdd;

import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.broadcast.Broadcast;
import io.enginesql.rdd.util.CollectionAccumulator;
import io.enginesql.rdd.util.LongAccumulator;
import java.util.List;
import java.util.Map;

/** Prices orders from a broadcast table, and reports through accumulators what had no price. */
public final class BroadcastLookup {
  private BroadcastLookup() {}

  private record Order(String product, int quantity) {}

  public static void main(String[] arguments) {
    List<Order> orders =
        List.of(
            new Order("tea", 3),
            new Order("rice", 2),
            new Order("saffron", 1),
            new Order("tea", 1));
    try (EngineContext context = new EngineContext()) {
      Broadcast<Map<String, Long>> cents = context.broadcast(Map.of("tea", 450L, "rice", 220L));
      LongAccumulator items = context.longAccumulator("items");
      CollectionAccumulator<String> unknown = context.collectionAccumulator("unknown products");
      long total =
          context
              .parallelize(orders)
              .map(
                  order -> {
                    Long price = cents.value().get(order.product());
                    if (price == null) {
                      unknown.add(order.product());
                      return 0L;
                    }
                    items.add(order.quantity());
                    return price * order.quantity();
                  })
              .reduce(Long::sum);
      System.out.println(items.value() + " items for " + total + " cents");
      System.out.println("no price for " + unknown.value());
    }
  }
}
