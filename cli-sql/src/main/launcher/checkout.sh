# Sourced by bin/engine-sql in a checkout. Builds the engine if the sources are newer.

# The cluster backend, HBase and Hive are large downloads, so they wait until they are wanted.
if [[ -n $on_cluster || ${ENGINE_CONNECTORS:-} == all ]]; then
  built=$root/target/launcher-full
  module=distribution
  profile=(-Pconnectors -Dassembly.skipAssembly)
else
  built=$root/target/launcher
  module=cli-sql
  profile=()
fi
libraries=$built/lib
class_archive=$built/classes.jsa
program=(-jar "$libraries/engine-sql.jar")

is_current() {
  [[ -f $built/built ]] || return 1
  local changed
  changed=$(find "$root" \( -name target -o -name test -o -name '.?*' \) ! -path "$root" -prune -o \
    \( -path '*/src/main*' -o -name pom.xml \) -newer "$built/built" -print -quit)
  [[ -z $changed ]]
}

maven() {
  local log=$root/target/launcher.log
  if ! "$root/mvnw" -B -q "$@" >"$log" 2>&1 </dev/null; then
    cat "$log" >&2
    exit 1
  fi
}

build() {
  echo "engine-sql: building..." >&2
  rm -rf "$built" "$root/$module/target/lib"
  mkdir -p "$libraries"
  touch "$built/started"
  maven -f "$root/pom.xml" -T 1C -Dmaven.test.skip=true ${profile[@]+"${profile[@]}"} \
    -pl "$module" -am package
  # A private copy, because the class archive holds only while its jars stay untouched.
  cp "$root/$module"/target/lib/*.jar "$libraries"
  cp "$root"/cli-sql/target/cli-sql-*.jar "$libraries"
  [[ $module != distribution ]] || cp -r "$root/datasources/hive/target/hive" "$libraries"
  # Arrow and Hive need packages opened. As a flag, that would switch off part of the class archive.
  {
    printf 'Main-Class: io.enginesql.cli.internal.Main\nAdd-Opens: java.base/java.nio java.base/java.net java.base/java.lang.reflect\n'
    printf 'Enable-Native-Access: ALL-UNNAMED\nClass-Path: \n'
    (cd "$libraries" && printf '  %s\n' *.jar)
  } >"$built/manifest"
  "${JAVA_HOME:+$JAVA_HOME/bin/}jar" --create --file "$libraries/engine-sql.jar" --manifest "$built/manifest"
  # The archive of the classes that a typical run loads more than halves start-up time.
  (cd "$root" && unset HADOOP_CONF_DIR && ENGINE_CONF_DIR=$built "$java" "${flags[@]}" \
    "-XX:ArchiveClassesAtExit=$class_archive" "${program[@]}" \
    -f cli-sql/src/main/launcher/warm-up.sql) >/dev/null 2>&1 </dev/null || true
  mv "$built/started" "$built/built"
}

fetch_spark() {
  echo "engine-sql: fetching Spark, as SPARK_HOME is not set..." >&2
  maven -f "$SPARK_HOME/../pom.xml" generate-resources
  touch "$SPARK_HOME/fetched"
}

# Runs the second command unless the first succeeds, in one launcher at a time.
unless() {
  "$1" && return
  mkdir -p "$root/target"
  (
    if command -v flock >/dev/null; then flock 9; fi
    "$1" || "$2"
  ) 9>"$root/target/launcher.lock"
}

has_spark() { [[ $SPARK_HOME/fetched -nt $SPARK_HOME/../pom.xml ]]; }

unless is_current build
if [[ -n $on_cluster && -z ${SPARK_HOME:-} ]]; then
  export SPARK_HOME=$root/cluster-spark/spark-home/target
  mkdir -p "$SPARK_HOME"
  unless has_spark fetch_spark
fi
