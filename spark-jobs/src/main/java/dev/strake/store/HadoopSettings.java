package dev.strake.store;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** The driver's Hadoop configuration, in a form that travels to executors with each location. */
final class HadoopSettings implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String SPARK_PREFIX = "spark.hadoop.";

  private final String[] keysAndValues;
  private transient volatile @Nullable Configuration configuration;

  HadoopSettings(Configuration configuration) {
    List<String> flat = new ArrayList<>();
    for (Map.Entry<String, String> entry : configuration) {
      flat.add(entry.getKey());
      flat.add(entry.getValue());
    }
    this.keysAndValues = flat.toArray(String[]::new);
  }

  /** The site files on the class path, under the {@code spark.hadoop.*} properties. */
  static HadoopSettings ofThisProcess() {
    return Loaded.SETTINGS;
  }

  Configuration configuration() {
    Configuration known = configuration;
    if (known == null) {
      known = new Configuration(false);
      for (int i = 0; i < keysAndValues.length; i += 2) {
        known.set(keysAndValues[i], keysAndValues[i + 1]);
      }
      configuration = known;
    }
    return known;
  }

  private static final class Loaded {
    static final HadoopSettings SETTINGS = load();

    private static HadoopSettings load() {
      Configuration site = new Configuration();
      site.addResource("hdfs-site.xml");
      for (String key : System.getProperties().stringPropertyNames()) {
        if (key.startsWith(SPARK_PREFIX)) {
          site.set(key.substring(SPARK_PREFIX.length()), System.getProperty(key));
        }
      }
      return new HadoopSettings(site);
    }
  }
}
