package io.enginesql.types;

/** Draws a schema as a tree. */
final class TypeTree {
  private final StringBuilder text = new StringBuilder("root\n");
  private final int maxDepth;

  private TypeTree(int maxDepth) {
    this.maxDepth = maxDepth;
  }

  static String of(StructType schema, int maxDepth) {
    TypeTree tree = new TypeTree(maxDepth);
    tree.addParts(schema, 0);
    return tree.text.toString();
  }

  private void addParts(DataType type, int depth) {
    if (depth == maxDepth) {
      return;
    }
    if (type instanceof StructType struct) {
      for (StructField field : struct.fields()) {
        add(field.name(), field.dataType(), " (nullable = " + field.nullable() + ")", depth);
      }
    } else if (type instanceof ArrayType array) {
      add("element", array.elementType(), " (containsNull = " + array.containsNull() + ")", depth);
    } else if (type instanceof MapType map) {
      add("key", map.keyType(), "", depth);
      add(
          "value",
          map.valueType(),
          " (valueContainsNull = " + map.valueContainsNull() + ")",
          depth);
    }
  }

  private void add(String name, DataType type, String note, int depth) {
    text.append(" |")
        .append("    |".repeat(depth))
        .append("-- ")
        .append(name)
        .append(": ")
        .append(type.typeName())
        .append(note)
        .append('\n');
    addParts(type, depth + 1);
  }
}
