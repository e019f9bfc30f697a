package io.enginesql.examples.connectors;

import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.Tuple2;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hbase.HBaseConfiguration;
import org.apache.hadoop.hbase.client.Put;
import org.apache.hadoop.hbase.client.Result;
import org.apache.hadoop.hbase.io.ImmutableBytesWritable;
import org.apache.hadoop.hbase.mapreduce.TableInputFormat;
import org.apache.hadoop.hbase.mapreduce.TableOutputFormat;
import org.apache.hadoop.hbase.util.Bytes;

/**
 * Counts the words of a file into the HBase table {@code word_counts}, which has the family {@code
 * f}, and reads the first ten back. Arguments: the file, ZooKeeper's address.
 */
public final class WordCountToHBase {
  private static final String TABLE = "word_counts";
  private static final byte[] FAMILY = Bytes.toBytes("f");
  private static final byte[] TOTAL = Bytes.toBytes("total");

  private WordCountToHBase() {}

  public static void main(String[] arguments) {
    try (EngineContext context = new EngineContext("local[*]", "words to HBase")) {
      run(context, arguments[0], arguments[1]).forEach(System.out::println);
    }
  }

  public static List<String> run(EngineContext context, String file, String zooKeeper) {
    Configuration configuration = HBaseConfiguration.create();
    configuration.set("hbase.zookeeper.quorum", zooKeeper);
    configuration.set("mapreduce.job.outputformat.class", TableOutputFormat.class.getName());
    configuration.set(TableOutputFormat.OUTPUT_TABLE, TABLE);
    configuration.set(TableInputFormat.INPUT_TABLE, TABLE);

    Words.count(context, file)
        .mapToPair(
            count ->
                new Tuple2<>(
                    new ImmutableBytesWritable(),
                    new Put(Bytes.toBytes(count._1()))
                        .addColumn(FAMILY, TOTAL, Bytes.toBytes(count._2()))))
        .saveAsNewAPIHadoopDataset(configuration);

    List<Result> rows =
        context
            .newAPIHadoopRDD(
                configuration, TableInputFormat.class, ImmutableBytesWritable.class, Result.class)
            .values()
            .take(10);
    return rows.stream()
        .map(row -> Bytes.toString(row.getRow()) + " " + Bytes.toLong(row.getValue(FAMILY, TOTAL)))
        .toList();
  }
}
