# Sourced by bin/engine-sql in the unpacked archive, which may be read-only.

libraries=$root/lib
program=("-Dengine.cli.home=$root" -jar "$libraries/engine-sql.jar")

# Hadoop, HBase and Hive look for their site files on the class path. This form starts more slowly.
for site_file in "$root"/conf/*-site.xml; do
  [[ -f $site_file ]] || continue
  program=("-Dengine.cli.home=$root" --add-opens=java.base/java.nio=ALL-UNNAMED
    --add-opens=java.base/java.net=ALL-UNNAMED --add-opens=java.base/java.lang.reflect=ALL-UNNAMED
    --enable-native-access=ALL-UNNAMED -cp "$libraries/engine-sql.jar:$root/conf" io.enginesql.cli.internal.Main)
done

if ! java=$(command -v "$java"); then
  echo "engine-sql: cannot find Java. Install version 17 or later, or set JAVA_HOME." >&2
  exit 1
fi

# The archive of the classes that a typical run loads more than halves start-up time. It holds for
# one Java and one set of jars, so its name follows from those.
cache=${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}
[[ $cache == /* ]] && cache+=/engine-sql || cache=
identity=$({ echo "$root $java" && date -r "$java" +%s && date -r "$libraries/engine-sql.jar" +%s; } | cksum)
class_archive=$cache/classes-${identity%% *}.jsa

# Each launcher writes a file of its own and renames it, so none can meet half an archive.
# If this Java cannot make one, the file stays empty, and no later start tries again.
make_class_archive() (
  draft=$(mktemp "$cache/classes-draft.XXXXXX") || exit
  trap 'rm -f "$draft"' EXIT
  cd "$libraries/launcher" || exit
  unset HADOOP_CONF_DIR
  ENGINE_CONF_DIR=$PWD "$java" "${flags[@]}" "-XX:ArchiveClassesAtExit=$draft" \
    -jar "$libraries/engine-sql.jar" -f warm-up.sql || { rm -f "$draft" && : >"$draft"; }
  mv -f "$draft" "$class_archive"
  find "$cache" -name 'classes-*' -atime +30 -delete
)

[[ -d $cache ]] || (umask 077 && mkdir -p "$cache") 2>/dev/null || true
if [[ ! -O $cache ]]; then
  # An archive is code, so one in somebody else's folder is never used.
  class_archive=
elif [[ ! -e $class_archive && -w $cache ]]; then
  make_class_archive >/dev/null 2>&1 </dev/null || true
fi
