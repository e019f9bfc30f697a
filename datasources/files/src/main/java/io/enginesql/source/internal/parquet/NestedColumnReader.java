package io.enginesql.source.internal.parquet;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.file.schema.Schemas;
import io.enginesql.source.internal.parquet.page.ColumnReader;
import io.enginesql.source.internal.parquet.page.Leaf;
import io.enginesql.source.internal.parquet.page.LevelReader;
import io.enginesql.source.internal.parquet.page.PageInput;
import io.enginesql.source.internal.parquet.schema.SchemaNode;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Vector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Assembles arrays, maps and structs from the levels of their leaves. */
final class NestedColumnReader implements ColumnReader {
  private final PageInput input;
  private final Footer footer;
  private final int group;
  private final SqlSettings settings;
  private final List<LevelReader> leaves = new ArrayList<>();
  private final Supplier<FlatVector> root;

  NestedColumnReader(
      PageInput input,
      Footer footer,
      int group,
      SchemaNode node,
      DataType wanted,
      SqlSettings settings) {
    this.input = input;
    this.footer = footer;
    this.group = group;
    this.settings = settings;
    this.root = bind(node, wanted, false);
  }

  @Override
  public Vector read(long first, int @Nullable [] rows, int count) throws IOException {
    for (LevelReader leaf : leaves) {
      leaf.load(first, rows == null ? count : rows[count - 1] + 1);
    }
    FlatVector whole = root.get();
    return rows == null ? whole : whole.select(rows, count);
  }

  /**
   * Opens the leaves that a value needs, at least one, and returns how to assemble it.
   *
   * @param entry whether it is the entry of a map, whose fields go by position
   */
  private Supplier<FlatVector> bind(SchemaNode node, DataType wanted, boolean entry) {
    if (node.isPrimitive()) {
      Leaf leaf = LeafConversions.bind(node, wanted, footer.calendar());
      LevelReader reader =
          new LevelReader(input, leaf, footer.chunk(group, leaf.index()).meta_data);
      leaves.add(reader);
      return () -> reader.slots(node.levels().slot());
    }
    if (node.type().kind() != wanted.kind()) {
      throw Schemas.mismatch(node.name(), node.type(), wanted);
    }
    if (wanted instanceof StructType struct) {
      return bindStruct(node, struct, entry);
    }
    int guide = leaves.size();
    Supplier<FlatVector> elements =
        bind(node.children().get(0), Layout.elementType(wanted), wanted instanceof MapType);
    return () -> arrays(node.levels(), leaves.get(guide), elements.get());
  }

  private Supplier<FlatVector> bindStruct(SchemaNode node, StructType wanted, boolean entry) {
    int guide = leaves.size();
    List<IntFunction<FlatVector>> fields = new ArrayList<>();
    for (StructField field : wanted.fields()) {
      SchemaNode child =
          entry ? node.children().get(fields.size()) : node.child(field.name(), settings);
      if (child == null) {
        fields.add(size -> ConstantVector.of(field.dataType(), null, size).flatten());
      } else {
        Supplier<FlatVector> values = bind(child, field.dataType(), false);
        fields.add(size -> values.get());
      }
    }
    if (leaves.size() == guide) {
      // No wanted field is stored, but any leaf tells which structs are null.
      SchemaNode any = node;
      while (!any.isPrimitive()) {
        any = any.children().get(0);
      }
      bind(any, any.type(), false);
    }
    return () -> structs(node.levels(), leaves.get(guide), fields);
  }

  private static FlatVector structs(
      SchemaNode.Levels levels, LevelReader guide, List<IntFunction<FlatVector>> fields) {
    int[] repetitions = guide.repetitions();
    int[] definitions = guide.definitions();
    long[] nulls = null;
    int size = 0;
    for (int i = 0; i < guide.entries(); i++) {
      if (repetitions[i] <= levels.repetition() && definitions[i] >= levels.slot()) {
        if (definitions[i] < levels.present()) {
          nulls = withNull(nulls, size, guide);
        }
        size++;
      }
    }
    FlatVector[] vectors = new FlatVector[fields.size()];
    for (int i = 0; i < vectors.length; i++) {
      vectors[i] = fields.get(i).apply(size);
      check(vectors[i].size() == size, "the fields of a struct differ in length");
    }
    return new StructVector(vectors, nulls, size);
  }

  private static FlatVector arrays(
      SchemaNode.Levels levels, LevelReader guide, FlatVector elements) {
    int[] repetitions = guide.repetitions();
    int[] definitions = guide.definitions();
    int[] starts = new int[guide.entries()];
    int[] lengths = new int[guide.entries()];
    long[] nulls = null;
    int size = 0;
    int total = 0;
    for (int i = 0; i < guide.entries(); i++) {
      if (repetitions[i] <= levels.repetition() && definitions[i] >= levels.slot()) {
        if (definitions[i] < levels.present()) {
          nulls = withNull(nulls, size, guide);
        }
        starts[size++] = total;
      }
      if (repetitions[i] <= levels.repetition() + 1 && definitions[i] > levels.present()) {
        lengths[size - 1]++;
        total++;
      }
    }
    check(total == elements.size(), "the levels of a list do not match its elements");
    return new ArrayVector(elements, starts, lengths, nulls, size);
  }

  private static long[] withNull(long @Nullable [] nulls, int row, LevelReader guide) {
    long[] marked = nulls == null ? Nulls.allocate(guide.entries()) : nulls;
    Nulls.set(marked, row);
    return marked;
  }
}
