package io.enginesql.parser.internal;

import io.enginesql.parser.internal.grammar.SqlGrammar.AddColumnsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.AddPartitionsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.AlterColumnsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ColumnChangeContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.DropColumnsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.DropPartitionsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.RedefineColumnContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.RenameColumnContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.RenamePartitionContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.RenameTableContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ReplaceColumnsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SetLocationContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SetPropertiesContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SetQueryContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SetSchemaBindingContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SetSerdeContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.UnsetPropertiesContext;
import io.enginesql.parser.internal.statement.Alteration;
import io.enginesql.parser.internal.statement.ColumnDefinition;
import java.util.List;

/** Builds what follows the name in ALTER TABLE and ALTER VIEW. */
final class AlterationBuilder extends CommandBuilder<Alteration> {
  AlterationBuilder(Source source) {
    super(source);
  }

  @Override
  public Alteration visitRenameTable(RenameTableContext context) {
    return new Alteration.Rename(Source.name(context.name()));
  }

  @Override
  public Alteration visitSetProperties(SetPropertiesContext context) {
    return new Alteration.SetProperties(clauses.properties(context.properties()));
  }

  @Override
  public Alteration visitUnsetProperties(UnsetPropertiesContext context) {
    return new Alteration.UnsetProperties(
        clauses.keys(context.properties()), context.ifExists() != null);
  }

  @Override
  public Alteration visitAddColumns(AddColumnsContext context) {
    return new Alteration.AddColumns(clauses.columns(context.columnDefinitions()));
  }

  @Override
  public Alteration visitReplaceColumns(ReplaceColumnsContext context) {
    return new Alteration.ReplaceColumns(clauses.columns(context.columnDefinitions()));
  }

  @Override
  public Alteration visitRenameColumn(RenameColumnContext context) {
    return new Alteration.RenameColumn(
        Source.name(context.name()), Source.identifier(context.identifier()));
  }

  @Override
  public Alteration visitDropColumns(DropColumnsContext context) {
    return new Alteration.DropColumns(
        Source.map(context.names().name(), Source::name), context.ifExists() != null);
  }

  @Override
  public Alteration visitAlterColumns(AlterColumnsContext context) {
    return new Alteration.ChangeColumns(Source.map(context.columnChange(), this::change));
  }

  private Alteration.ColumnChange change(ColumnChangeContext context) {
    return new Alteration.ColumnChange(
        Source.name(context.name()),
        context.dataType() == null ? null : new TypeBuilder(source).visit(context.dataType()),
        source.optionalString(context.string()),
        context.columnPosition() == null ? null : ClauseBuilder.place(context.columnPosition()),
        context.NULL() == null ? null : context.DROP() != null,
        context.expression() == null ? null : clauses.written(context.expression()),
        context.DROP() != null && context.DEFAULT() != null);
  }

  @Override
  public Alteration visitRedefineColumn(RedefineColumnContext context) {
    List<String> path = Source.name(context.name());
    ColumnDefinition column = clauses.column(context.columnDefinition());
    if (!source.settings().sameName(path.get(path.size() - 1), column.name())) {
      throw source.error(
          context.columnDefinition(),
          "INVALID_STATEMENT_OR_CLAUSE",
          "CHANGE COLUMN keeps the name. Use RENAME COLUMN to change it.");
    }
    return new Alteration.ChangeColumns(
        List.of(
            new Alteration.ColumnChange(
                path,
                column.type(),
                column.comment(),
                column.place(),
                column.nullable() ? null : false,
                column.defaultValue(),
                false)));
  }

  @Override
  public Alteration visitAddPartitions(AddPartitionsContext context) {
    return new Alteration.AddPartitions(
        Source.map(
            context.locatedPartition(),
            added ->
                new Alteration.NewPartition(
                    clauses.fixedPartition(added.partitionSpec()),
                    source.optionalString(added.string()))),
        context.ifNotExists() != null);
  }

  @Override
  public Alteration visitDropPartitions(DropPartitionsContext context) {
    return new Alteration.DropPartitions(
        Source.map(context.partitionSpec(), clauses::fixedPartition),
        context.ifExists() != null,
        context.PURGE() != null);
  }

  @Override
  public Alteration visitRenamePartition(RenamePartitionContext context) {
    return new Alteration.RenamePartition(
        clauses.fixedPartition(context.partitionSpec(0)),
        clauses.fixedPartition(context.partitionSpec(1)));
  }

  @Override
  public Alteration visitSetLocation(SetLocationContext context) {
    return new Alteration.SetLocation(
        clauses.fixedPartition(context.partitionSpec()), source.string(context.string()));
  }

  @Override
  public Alteration visitSetSerde(SetSerdeContext context) {
    return new Alteration.SetSerde(
        clauses.fixedPartition(context.partitionSpec()),
        source.optionalString(context.string()),
        clauses.properties(context.properties()));
  }

  @Override
  public Alteration visitSetSchemaBinding(SetSchemaBindingContext context) {
    return new Alteration.SetSchemaBinding(clauses.schemaBinding(context.schemaBinding()));
  }

  @Override
  public Alteration visitSetQuery(SetQueryContext context) {
    return new Alteration.SetQuery(query(context.query()));
  }
}
