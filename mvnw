#!/bin/sh
# Runs the Maven version that .mvn/wrapper/maven-wrapper.properties pins, fetching it once.
# It comes from the repository in MVNW_REPOURL, or else through any installed Maven, so that
# the mirrors and proxies in your settings apply.
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
version=$(sed -n 's/^mavenVersion=//p' "$root/.mvn/wrapper/maven-wrapper.properties")
wrappers=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper
home=$wrappers/apache-maven-$version
archive=apache-maven-$version-bin.tar.gz

if [ ! -x "$home/bin/mvn" ]; then
  mkdir -p "$wrappers"
  staging=$(mktemp -d "$wrappers/download.XXXXXX")
  trap 'rm -rf "$staging"' EXIT
  if [ -n "${MVNW_REPOURL:-}" ]; then
    curl -fsSL -o "$staging/$archive" "$MVNW_REPOURL/org/apache/maven/apache-maven/$version/$archive"
  elif command -v mvn >/dev/null; then
    (cd "$staging" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy \
      "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2)
  else
    echo "mvnw: install any Maven 3, or set MVNW_REPOURL to a Maven repository" >&2
    exit 1
  fi
  tar -xzf "$staging/$archive" -C "$staging"
  [ -d "$home" ] || mv "$staging/apache-maven-$version" "$home"
  rm -rf "$staging"
fi

exec "$home/bin/mvn" "$@"
