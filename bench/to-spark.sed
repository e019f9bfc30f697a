# Turns a program for engine-sql into one for Spark, as far as the benchmark's workers need.
s/io\.enginesql\.rdd\.broadcast\./org.apache.spark.broadcast./
s/io\.enginesql\.core\.Row/org.apache.spark.sql.Row/
s/io\.enginesql\.sql\./org.apache.spark.sql./
s/io\.enginesql\.rdd\.Tuple/scala.Tuple/
s/io\.enginesql\.rdd\.storage\./org.apache.spark.storage./
s/io\.enginesql\.rdd\.EngineConf/org.apache.spark.SparkConf/
s/io\.enginesql\.rdd\./org.apache.spark.api.java./
s/\bEngineContext\b/JavaSparkContext/g
s/\bEngine(Session|Conf)\b/Spark\1/g
s/\b(Pair)?RDD\b/Java\1RDD/g
