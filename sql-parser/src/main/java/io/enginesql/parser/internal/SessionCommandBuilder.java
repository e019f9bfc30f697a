package io.enginesql.parser.internal;

import io.enginesql.parser.internal.grammar.SqlGrammar.CacheTableContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ClearCacheContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ExplainContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.IdentifierContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ManageResourceContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.RefreshObjectContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.RefreshPathContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ResetContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SetCatalogContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SetContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SetTimeZoneContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.UncacheTableContext;
import io.enginesql.parser.internal.statement.NamespaceCommand;
import io.enginesql.parser.internal.statement.SessionCommand;
import io.enginesql.parser.internal.statement.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds the commands on the session. */
final class SessionCommandBuilder extends CommandBuilder<Statement> {
  private static final Pattern SETTING =
      Pattern.compile("(?:`([^`]+)`|([\\w.:/-]+))\\s*(?:=\\s*(.*))?", Pattern.DOTALL);
  private static final Pattern PATH = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

  SessionCommandBuilder(Source source) {
    super(source);
  }

  static String resourceKind(Source source, IdentifierContext word) {
    String kind = Source.upper(word.getStart()).replaceFirst("S$", "");
    if (!List.of("JAR", "FILE", "ARCHIVE").contains(kind)) {
      throw source.syntaxError(word, "A resource is a JAR, a FILE or an ARCHIVE.");
    }
    return kind;
  }

  @Override
  public Statement visitExplain(ExplainContext context) {
    if (context.LOGICAL() != null) {
      throw source.unsupported(context.detail, "EXPLAIN LOGICAL");
    }
    SessionCommand.ExplainMode mode =
        SessionCommand.ExplainMode.valueOf(
            context.detail == null ? "SIMPLE" : Source.upper(context.detail));
    return new SessionCommand.Explain(
        mode, new StatementBuilder(source).visit(context.statement()));
  }

  @Override
  public Statement visitCacheTable(CacheTableContext context) {
    return new SessionCommand.Cache(
        Source.name(context.name()),
        context.LAZY() != null,
        clauses.properties(context.properties()),
        optionalQuery(context.query()));
  }

  @Override
  public Statement visitUncacheTable(UncacheTableContext context) {
    return new SessionCommand.Uncache(Source.name(context.name()), context.ifExists() != null);
  }

  @Override
  public Statement visitClearCache(ClearCacheContext context) {
    return new SessionCommand.ClearCache();
  }

  @Override
  public Statement visitRefreshObject(RefreshObjectContext context) {
    List<String> name = Source.name(context.name());
    return context.TABLE() != null
        ? new SessionCommand.RefreshTable(name)
        : new SessionCommand.RefreshFunction(name);
  }

  @Override
  public Statement visitRefreshPath(RefreshPathContext context) {
    return new SessionCommand.RefreshPath(source.string(context.string()));
  }

  @Override
  public Statement visitSetTimeZone(SetTimeZoneContext context) {
    boolean local = context.expression().getText().equalsIgnoreCase("local");
    return new SessionCommand.SetTimeZone(
        local ? null : queries.expressions.expression(context.expression()));
  }

  @Override
  public Statement visitSetCatalog(SetCatalogContext context) {
    return new NamespaceCommand.UseCatalog(
        context.string() != null
            ? source.string(context.string())
            : Source.identifier(context.identifier()));
  }

  @Override
  public Statement visitSet(SetContext context) {
    String text = Source.written(context.rest());
    if (text.isEmpty() || text.equals("-v")) {
      return new SessionCommand.ShowSettings(!text.isEmpty());
    }
    Matcher setting = SETTING.matcher(text);
    if (!setting.matches()) {
      if (Source.upper(context.rest().getStart()).matches("VAR(IABLE)?")) {
        throw source.unsupported(context.getStart(), "Setting a variable");
      }
      throw source.error(
          context.rest(),
          "INVALID_SET_SYNTAX",
          "Write SET, SET key or SET key=value. A key with unusual characters goes in backticks.");
    }
    String value = setting.group(3);
    if (value == null) {
      return new SessionCommand.ShowSetting(key(setting));
    }
    boolean quoted = value.length() > 1 && value.startsWith("`") && value.endsWith("`");
    return new SessionCommand.SetSetting(
        key(setting), quoted ? value.substring(1, value.length() - 1) : value);
  }

  @Override
  public Statement visitReset(ResetContext context) {
    String text = Source.written(context.rest());
    if (text.isEmpty()) {
      return new SessionCommand.Reset(null);
    }
    Matcher setting = SETTING.matcher(text);
    if (!setting.matches() || setting.group(3) != null) {
      throw source.error(
          context.rest(),
          "INVALID_RESET_COMMAND_FORMAT",
          "Write RESET or RESET key. A key with unusual characters goes in backticks.");
    }
    return new SessionCommand.Reset(key(setting));
  }

  private static String key(Matcher setting) {
    return setting.group(1) != null ? setting.group(1) : setting.group(2);
  }

  @Override
  public Statement visitManageResource(ManageResourceContext context) {
    String kind = resourceKind(source, context.identifier());
    List<String> paths = new ArrayList<>();
    Matcher path = PATH.matcher(Source.written(context.rest()));
    while (path.find()) {
      paths.add(
          path.group(3) != null
              ? path.group()
              : path.group().substring(1, path.group().length() - 1));
    }
    if (context.ADD() == null) {
      return new SessionCommand.ListResources(kind, paths);
    }
    if (paths.isEmpty()) {
      throw source.syntaxError(context.rest(), "A path is needed here.");
    }
    return new SessionCommand.AddResources(kind, paths);
  }
}
