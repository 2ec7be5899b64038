# find_java TOOL exports JAVA_HOME: a Java 21 or newer that has bin/TOOL. Otherwise it says what to install.
find_java() {
  for home in "${JAVA_HOME:-}" PATH /usr/lib/jvm/* /usr/java/* /opt/java/* "${HOME:-}"/.sdkman/candidates/java/* \
    "${HOME:-}"/.jdks/* /Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/*/Contents/Home; do
    if [ "$home" = PATH ]; then
      home=$(readlink -f "$(command -v "$1")" 2>/dev/null) || continue
      home=${home%/bin/*}
    fi
    if [ -x "$home/bin/$1" ] && grep -Eqs '^JAVA_VERSION="(2[1-9]|[3-9][0-9])' "$home/release"; then
      export JAVA_HOME="$home"
      return 0
    fi
  done
  echo "Waybench needs Java 21 or newer, and found none with '$1'. Install a JDK such as Eclipse Temurin 21" >&2
  if [ "$(uname)" = Darwin ]; then
    echo "from https://adoptium.net, or point JAVA_HOME at one." >&2
  else
    echo "(on Debian 13 or Ubuntu: sudo apt-get install openjdk-21-jdk), or point JAVA_HOME at one." >&2
  fi
  return 1
}

# Under the C locale, or one that is not installed, Java cannot open a file whose name has an accent.
allow_accents() {
  case $(locale charmap 2>/dev/null) in '' | *ASCII | ANSI_X3.4*) export LC_ALL=C.UTF-8 ;; esac
}
