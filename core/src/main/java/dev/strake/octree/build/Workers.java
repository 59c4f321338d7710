package dev.strake.octree.build;

import dev.strake.io.Internal;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;

/** Whatever does the work: this machine's threads, or a cluster. */
@Internal
public interface Workers {
  /**
   * Work on one item, with all the data that it needs. It is safe for any thread, may run more than
   * once, and gives the same result each time.
   */
  interface Work<T, R> extends Serializable {
    R apply(T item) throws IOException;
  }

  /**
   * The results for all items, in their order.
   *
   * @param label a few words for a progress bar
   */
  <T, R> List<R> map(String label, Work<T, R> work, List<T> items) throws IOException;

  /** The threads of the common pool. */
  static Workers inProcess() {
    return new Workers() {
      @Override
      public <T, R> List<R> map(String label, Work<T, R> work, List<T> items) throws IOException {
        try {
          return items.parallelStream().map(item -> applyUnchecked(work, item)).toList();
        } catch (UncheckedIOException e) {
          throw new IOException(e.getMessage(), e);
        }
      }
    };
  }

  private static <T, R> R applyUnchecked(Work<T, R> work, T item) {
    try {
      return work.apply(item);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
