package io.enginesql.rdd;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The settings of a context, under Spark's names; our own start with {@code engine.}. */
public class EngineConf implements Cloneable, Serializable {
  private static final long serialVersionUID = 1L;
  private static final String SIZE_UNITS = "bkmgtp";

  private final ConcurrentHashMap<String, String> settings = new ConcurrentHashMap<>();

  /** Starts from the system properties. */
  public EngineConf() {
    this(true);
  }

  /** The defaults are the system properties that start with {@code spark.} or {@code engine.}. */
  public EngineConf(boolean loadDefaults) {
    if (loadDefaults) {
      for (String key : System.getProperties().stringPropertyNames()) {
        if (key.startsWith("spark.") || key.startsWith("engine.")) {
          settings.put(key, System.getProperty(key));
        }
      }
    }
  }

  public EngineConf set(String key, String value) {
    settings.put(requireNonNull(key, "key"), requireNonNull(value, "The value of " + key));
    return this;
  }

  public EngineConf setIfMissing(String key, String value) {
    return contains(key) ? this : set(key, value);
  }

  public EngineConf setAll(Iterable<Tuple2<String, String>> pairs) {
    pairs.forEach(pair -> set(pair._1(), pair._2()));
    return this;
  }

  /** Where to run: {@code local[4]}, {@code spark://host:7077} or {@code yarn}, for example. */
  public EngineConf setMaster(String master) {
    return set("spark.master", master);
  }

  public EngineConf setAppName(String name) {
    return set("spark.app.name", name);
  }

  /** Sets {@code spark.jars}, the jars that a context adds for its tasks when it starts. */
  public EngineConf setJars(String[] jars) {
    return set("spark.jars", String.join(",", jars));
  }

  /** Where Spark is installed. Only a cluster needs it. */
  public EngineConf setSparkHome(String home) {
    return set("spark.home", home);
  }

  /** Sets an environment variable of a cluster's executors. */
  public EngineConf setExecutorEnv(String variable, String value) {
    return set("spark.executorEnv." + variable, value);
  }

  /** Adds to the classes that Kryo knows by number, and makes Kryo the serializer. */
  public EngineConf registerKryoClasses(Class<?>[] classes) {
    for (Class<?> type : classes) {
      settings.merge("spark.kryo.classesToRegister", type.getName(), (a, b) -> a + "," + b);
    }
    return set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
  }

  public EngineConf remove(String key) {
    settings.remove(key);
    return this;
  }

  public boolean contains(String key) {
    return settings.containsKey(key);
  }

  /** Throws {@link NoSuchElementException} if the setting is absent. */
  public String get(String key) {
    String value = settings.get(key);
    if (value == null) {
      throw new NoSuchElementException(key + " is not set.");
    }
    return value;
  }

  public String get(String key, String defaultValue) {
    return settings.getOrDefault(key, defaultValue);
  }

  public int getInt(String key, int defaultValue) {
    return contains(key) ? parse(key, get(key), "an integer", Integer::valueOf) : defaultValue;
  }

  public long getLong(String key, long defaultValue) {
    return contains(key) ? parse(key, get(key), "an integer", Long::valueOf) : defaultValue;
  }

  public double getDouble(String key, double defaultValue) {
    return contains(key) ? parse(key, get(key), "a number", Double::valueOf) : defaultValue;
  }

  public boolean getBoolean(String key, boolean defaultValue) {
    return contains(key) ? parse(key, get(key), "true or false", EngineConf::truth) : defaultValue;
  }

  /** Reads a size such as {@code 512m}, which must be set. */
  public long getSizeAsBytes(String key) {
    return getSizeAsBytes(key, get(key));
  }

  public long getSizeAsBytes(String key, long defaultValue) {
    return getSizeAsBytes(key, Long.toString(defaultValue));
  }

  /** Reads sizes such as {@code 4096}, {@code 64k}, {@code 512mb} or {@code 2g}. */
  public long getSizeAsBytes(String key, String defaultValue) {
    return parse(key, get(key, defaultValue), "a size such as 512m", EngineConf::bytes);
  }

  /** Set only in the settings that a started context gives. */
  public String getAppId() {
    return get("spark.app.id");
  }

  /** All settings, sorted by name. */
  @SuppressWarnings("unchecked")
  public Tuple2<String, String>[] getAll() {
    List<Tuple2<String, String>> pairs = new ArrayList<>();
    for (Map.Entry<String, String> setting : new TreeMap<>(settings).entrySet()) {
      pairs.add(new Tuple2<>(setting.getKey(), setting.getValue()));
    }
    return (Tuple2<String, String>[]) pairs.toArray(new Tuple2<?, ?>[0]);
  }

  /** One {@code name=value} line per setting, with secrets hidden. */
  public String toDebugString() {
    Pattern secret = Pattern.compile("(?i)secret|password|token|access[.]?key");
    StringJoiner lines = new StringJoiner("\n");
    for (Tuple2<String, String> setting : getAll()) {
      boolean hidden = secret.matcher(setting._1() + "=" + setting._2()).find();
      lines.add(setting._1() + "=" + (hidden ? "(hidden)" : setting._2()));
    }
    return lines.toString();
  }

  @Override
  public EngineConf clone() {
    EngineConf copy = new EngineConf(false);
    copy.settings.putAll(settings);
    return copy;
  }

  private static <T> T parse(String key, String text, String expected, Function<String, T> parser) {
    try {
      return parser.apply(text.trim().toLowerCase(Locale.ROOT));
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new IllegalArgumentException(
          key + " must be " + expected + ", but is '" + text + "'.", e);
    }
  }

  private static boolean truth(String text) {
    if (!text.equals("true") && !text.equals("false")) {
      throw new IllegalArgumentException(text);
    }
    return text.equals("true");
  }

  private static long bytes(String text) {
    Matcher size = Pattern.compile("(\\d+)(?:([kmgtp])b?|b)?").matcher(text);
    if (!size.matches()) {
      throw new IllegalArgumentException(text);
    }
    int unit = size.group(2) == null ? 0 : SIZE_UNITS.indexOf(size.group(2));
    return Math.multiplyExact(Long.parseLong(size.group(1)), 1L << (10 * unit));
  }
}
