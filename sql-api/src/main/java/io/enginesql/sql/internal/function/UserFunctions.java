package io.enginesql.sql.internal.function;

import io.enginesql.connector.internal.catalog.CatalogStore;
import io.enginesql.connector.internal.catalog.FunctionDefinition;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.registry.FunctionRegistry;
import io.enginesql.parser.internal.statement.FunctionCommand;
import io.enginesql.planner.internal.binder.bound.Routine;
import io.enginesql.sql.internal.names.Names;
import io.enginesql.sql.internal.names.Resolver;
import io.enginesql.sql.internal.names.Views;
import io.enginesql.udf.spi.FunctionDeclaration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;

/**
 * The functions that one session can call besides the built-in ones: temporary ones, then those of
 * plugins, then the catalog's.
 */
public final class UserFunctions {
  private final CatalogStore catalog;
  private final Plugins plugins;
  private final Supplier<String> currentDatabase;
  private final Map<String, UserFunction> temporary =
      new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);

  public UserFunctions(CatalogStore catalog, Plugins plugins, Supplier<String> currentDatabase) {
    this.catalog = catalog;
    this.plugins = plugins;
    this.currentDatabase = currentDatabase;
  }

  public Plugins plugins() {
    return plugins;
  }

  /** Makes or replaces a temporary function. */
  public void register(FunctionDeclaration function) {
    function
        .names()
        .forEach(name -> createTemporary(name, new UserFunction.Declared(function), true));
  }

  public void createTemporary(String name, UserFunction function, boolean replace) {
    if (replace) {
      temporary.put(name, function);
    } else if (temporary.putIfAbsent(name, function) != null) {
      throw new AnalysisException(
          "ROUTINE_ALREADY_EXISTS",
          "The temporary function `" + name + "` exists already. Add OR REPLACE to replace it.");
    }
  }

  /** Returns whether there was such a function. */
  public boolean dropTemporary(String name) {
    return temporary.remove(name) != null;
  }

  public List<String> temporaryNames() {
    return List.copyOf(temporary.keySet());
  }

  /** Whether the name is any function's, also a built-in one's. */
  public boolean exists(List<String> name) {
    return (name.size() == 1 && FunctionRegistry.find(name.get(0)).isPresent())
        || find(name).isPresent();
  }

  public Optional<UserFunction> find(List<String> name) {
    return temporary(name).or(() -> lasting(name, currentDatabase.get()));
  }

  public Optional<UserFunction> temporary(List<String> name) {
    return Names.inSession(name).map(temporary::get);
  }

  /** A function that outlasts the session. */
  public Optional<UserFunction> lasting(List<String> name, String database) {
    FunctionDeclaration plugged =
        name.size() == 1 ? plugins.functions().get(name.get(0).toLowerCase(Locale.ROOT)) : null;
    return plugged != null
        ? Optional.of(new UserFunction.Declared(plugged))
        : Names.tryQualify(name, database)
            .flatMap(catalog::function)
            .map(UserFunction.Written::new);
  }

  /** What the binder needs to call the function, from where the resolver is. */
  public Routine routine(UserFunction function, Resolver caller) {
    if (function instanceof UserFunction.Declared declared) {
      return new Routine.Declared(declared.declaration());
    }
    UserFunction.Written written = (UserFunction.Written) function;
    FunctionDefinition definition = written.definition();
    FunctionCommand statement = written.statement(caller.settings());
    if (statement instanceof FunctionCommand.CreateFromClass create) {
      // Another engine may have recorded the function.
      create.resources().forEach(resource -> Plugins.requireJar(resource.kind()));
      return new Routine.Declared(
          plugins.function(
              definition.name().name(),
              create.className(),
              Lists.map(create.resources(), FunctionCommand.Resource::path)));
    }
    Resolver.Temporaries temporaries =
        definition.name().isTemporary()
            ? Resolver.Temporaries.VISIBLE
            : Resolver.Temporaries.HIDDEN;
    return sqlRoutine(
        definition.name(),
        (FunctionCommand.CreateFromSql) statement,
        caller.withinFunction(
            definition.name(),
            Views.restore(caller.settings(), definition.settings()),
            definition.database(),
            temporaries));
  }

  public static Routine.Sql sqlRoutine(
      ObjectName name, FunctionCommand.CreateFromSql create, Resolver body) {
    return new Routine.Sql(
        name.dotted(),
        create.parameters(),
        create.returnType(),
        create.body(),
        body,
        body.settings());
  }
}
