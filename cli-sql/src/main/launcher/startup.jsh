import io.enginesql.core.Row;
import io.enginesql.rdd.*;
import io.enginesql.sql.*;
import io.enginesql.types.*;
import static io.enginesql.sql.functions.*;
EngineSession spark = EngineSession.builder().getOrCreate();
EngineContext sc = spark.sparkContext();
