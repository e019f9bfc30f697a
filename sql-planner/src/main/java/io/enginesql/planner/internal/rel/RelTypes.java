package io.enginesql.planner.internal.rel;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import io.enginesql.core.internal.Lists;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.calcite.rel.type.RelDataType;
import org.apache.calcite.rel.type.RelDataTypeField;
import org.apache.calcite.rel.type.RelDataTypeFieldImpl;
import org.apache.calcite.rel.type.RelDataTypeImpl;
import org.apache.calcite.rel.type.RelDataTypeSystem;
import org.apache.calcite.rel.type.RelRecordType;
import org.apache.calcite.rel.type.StructKind;
import org.apache.calcite.sql.type.SqlTypeFactoryImpl;
import org.apache.calcite.sql.type.SqlTypeMappingRule;
import org.apache.calcite.sql.type.SqlTypeName;

/**
 * Our types as Calcite sees them. All but boolean are opaque, so that Calcite applies none of its
 * own typing rules, and all are nullable, so that no rewrite changes a type. What can be null is
 * the binder's knowledge.
 */
public final class RelTypes extends SqlTypeFactoryImpl {
  public static final RelTypes FACTORY = new RelTypes();

  private final RelDataType truth =
      createTypeWithNullability(createSqlType(SqlTypeName.BOOLEAN), true);

  // Calcite's own cache compares text, and every column of every node asks for its type. There are
  // only so many flat ones.
  private final Map<DataType, RelDataType> flatTypes = new ConcurrentHashMap<>();

  // Calcite would hold every row type that it has seen until the heap runs short.
  private final Cache<RowKey, RelDataType> rowTypes =
      CacheBuilder.newBuilder().weakValues().build();

  private record RowKey(
      StructKind kind, List<String> names, List<RelDataType> types, boolean nullable) {}

  private RelTypes() {
    super(RelDataTypeSystem.DEFAULT);
  }

  public static RelDataType of(DataType type) {
    if (type.kind() == TypeKind.BOOLEAN) {
      return FACTORY.truth;
    }
    if (type.kind().isNested()) {
      return opaque(type);
    }
    RelDataType known = FACTORY.flatTypes.get(type);
    return known != null
        ? known
        : FACTORY.flatTypes.computeIfAbsent(normalize(type), RelTypes::opaque);
  }

  private static RelDataType opaque(DataType type) {
    return FACTORY.canonize(new Opaque(normalize(type)));
  }

  /** The type without what makes no difference to a plan. */
  public static DataType normalize(DataType type) {
    return Types.withoutLengthLimits(Types.asNullable(type));
  }

  public static DataType toDataType(RelDataType type) {
    if (type instanceof Opaque opaque) {
      return opaque.type;
    }
    return switch (type.getSqlTypeName()) {
      case BOOLEAN -> DataTypes.BooleanType;
      // The column that Calcite's pruning leaves where none is needed.
      case INTEGER -> DataTypes.IntegerType;
      default -> throw new IllegalStateException("Calcite made a value of its own type " + type);
    };
  }

  public static RelDataType row(List<DataType> types) {
    List<String> names = IntStream.range(0, types.size()).mapToObj(index -> "c" + index).toList();
    return FACTORY.createStructType(types.stream().map(RelTypes::of).toList(), names);
  }

  @Override
  protected RelDataType canonize(
      StructKind kind, List<String> names, List<RelDataType> types, boolean nullable) {
    RowKey key = new RowKey(kind, List.copyOf(names), List.copyOf(types), nullable);
    RelDataType known = rowTypes.getIfPresent(key);
    if (known != null) {
      return known;
    }
    List<RelDataTypeField> fields =
        Lists.map(
            Lists.range(0, names.size()),
            index -> new RelDataTypeFieldImpl(names.get(index), index, types.get(index)));
    RelDataType made = new RelRecordType(kind, fields, nullable);
    return Objects.requireNonNullElse(rowTypes.asMap().putIfAbsent(key, made), made);
  }

  /** The inputs of a union have equal types already. */
  @Override
  public RelDataType leastRestrictive(List<RelDataType> types, SqlTypeMappingRule mappingRule) {
    return types.get(0);
  }

  private static final class Opaque extends RelDataTypeImpl {
    private final DataType type;

    Opaque(DataType type) {
      this.type = type;
      computeDigest();
    }

    @Override
    protected void generateTypeString(StringBuilder text, boolean withDetail) {
      text.append(type.sql());
    }

    @Override
    public boolean isNullable() {
      return true;
    }

    @Override
    public SqlTypeName getSqlTypeName() {
      return SqlTypeName.OTHER;
    }
  }
}
