package io.enginesql.source.internal.parquet.schema;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;

import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.MapType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;

/** Builds the tree of a footer's schema, with the older layouts of lists and maps understood. */
public final class SchemaReader {
  private static final int DEEPEST = 256;

  private final Iterator<SchemaElement> elements;
  private final boolean binaryAsString;
  private int leaves;

  private record Group(SchemaElement element, List<Group> members, int leaf) {
    boolean isRepeated() {
      return element.repetition_type == FieldRepetitionType.REPEATED;
    }
  }

  private SchemaReader(List<SchemaElement> elements, boolean binaryAsString) {
    this.elements = elements.iterator();
    this.binaryAsString = binaryAsString;
  }

  public static SchemaNode read(List<SchemaElement> elements, boolean binaryAsString) {
    SchemaReader reader = new SchemaReader(elements, binaryAsString);
    return reader.struct(reader.nextGroup(0), SchemaNode.Levels.ROOT);
  }

  private Group nextGroup(int depth) {
    check(elements.hasNext() && depth < DEEPEST, "its schema is not a well-formed tree");
    SchemaElement element = elements.next();
    Group group = new Group(element, new ArrayList<>(), leaves);
    for (int i = 0; i < element.num_children; i++) {
      group.members.add(nextGroup(depth + 1));
    }
    if (group.members.isEmpty() && depth > 0) {
      check(element.isSetType(), "its schema has a group without fields");
      leaves++;
    }
    return group;
  }

  private SchemaNode field(Group group, SchemaNode.Levels outer) {
    if (group.isRepeated()) {
      return list(group, outer, value(group, outer.repeated()));
    }
    boolean optional = group.element.repetition_type == FieldRepetitionType.OPTIONAL;
    return value(group, optional ? outer.optional() : outer);
  }

  private SchemaNode value(Group group, SchemaNode.Levels levels) {
    SchemaElement element = group.element;
    if (group.members.isEmpty()) {
      DataType type = LeafTypes.of(element, binaryAsString);
      return new SchemaNode(element.name, type, levels, List.of(), group.leaf, element);
    }
    Group inner = group.members.get(0);
    if (group.members.size() > 1 || !inner.isRepeated()) {
      return struct(group, levels);
    }
    if (isMap(element) && inner.members.size() == 2) {
      SchemaNode entry = struct(inner, levels.repeated());
      DataType type =
          new MapType(entry.children().get(0).type(), entry.children().get(1).type(), true);
      return new SchemaNode(element.name, type, levels, List.of(entry), group.leaf, element);
    }
    if (!isList(element) && !isMap(element)) {
      return struct(group, levels);
    }
    boolean wrapper =
        inner.members.size() == 1
            && !inner.members.get(0).isRepeated()
            && !inner.element.name.equals("array")
            && !inner.element.name.equals(element.name + "_tuple");
    SchemaNode item =
        wrapper ? field(inner.members.get(0), levels.repeated()) : value(inner, levels.repeated());
    return list(group, levels, item);
  }

  private SchemaNode struct(Group group, SchemaNode.Levels levels) {
    List<SchemaNode> children = new ArrayList<>();
    List<StructField> fields = new ArrayList<>();
    for (Group member : group.members) {
      SchemaNode child = field(member, levels);
      children.add(child);
      fields.add(DataTypes.createStructField(child.name(), child.type(), true));
    }
    StructType type = DataTypes.createStructType(fields);
    return new SchemaNode(group.element.name, type, levels, children, group.leaf, group.element);
  }

  private static SchemaNode list(Group group, SchemaNode.Levels levels, SchemaNode item) {
    DataType type = new ArrayType(item.type(), true);
    return new SchemaNode(
        group.element.name, type, levels, List.of(item), group.leaf, group.element);
  }

  private static boolean isList(SchemaElement element) {
    return element.converted_type == ConvertedType.LIST
        || (element.isSetLogicalType() && element.logicalType.isSetLIST());
  }

  private static boolean isMap(SchemaElement element) {
    return element.converted_type == ConvertedType.MAP
        || element.converted_type == ConvertedType.MAP_KEY_VALUE
        || (element.isSetLogicalType() && element.logicalType.isSetMAP());
  }
}
