package org.pgcl.dsl.analysis;

import java.time.Duration;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.pgcl.dsl.solver.Answers;

/**
 * What to work out beyond the verdict, and for how long.
 *
 * @param cancelled polled from another thread; once true, the analysis ends as unproved
 * @param progress hears, from another thread, of each step of a long search
 * @param answers what the solver has settled for earlier analyses of the same file
 */
public record Request(
    Set<Product> products,
    Duration timeout,
    BooleanSupplier cancelled,
    Consumer<String> progress,
    Answers answers) {
  /** A result that costs extra time. */
  public enum Product {
    PERMISSIVE_STRATEGY,
    DETERMINISTIC_STRATEGY,
    EXPLANATION
  }

  public Request {
    products = Set.copyOf(products);
  }

  public Request(
      Set<Product> products,
      Duration timeout,
      BooleanSupplier cancelled,
      Consumer<String> progress) {
    this(products, timeout, cancelled, progress, new Answers());
  }

  public Request(Set<Product> products, Duration timeout, BooleanSupplier cancelled) {
    this(products, timeout, cancelled, step -> {});
  }

  public boolean wants(Product product) {
    return products.contains(product);
  }
}
