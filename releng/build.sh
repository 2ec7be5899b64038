# What ./waybench, ./test and ./mvnw share. The caller sets $root to the checkout.
. "$root/features/org.waybench.feature/root/find-java.sh"

maven_version=3.9.16
maven_home=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/apache-maven-$maven_version
builds=$root/.build

has() { command -v "$1" >/dev/null 2>&1; }

has_maven() { [ -x "$maven_home/bin/mvn" ] || has mvn; }

# Names the product after the content of its sources, so an edit, a deletion or a checkout all count.
product_folder() {
  sum=$(cd "$root" && find pom.xml .mvn/* bundles features releng examples -name target -prune -o \
    -type f ! -name '.*' ! -name '*~' ! -name pom.tycho -exec cksum {} + | LC_ALL=C sort | cksum)
  echo "$builds/product-${sum%% *}"
}

# Waits for any other build of this checkout. The lock lasts until descriptor 9 is closed.
lock_build() {
  mkdir -p "$builds"
  exec 9>>"$builds/lock"
  if has flock; then
    flock -n 9 || { echo "Waiting for another build of Waybench..." >&2 && flock 9; }
  else
    perl -e 'open(my $lock, ">>&=", 9) or die; flock($lock, 2) or die'
  fi
}

# Copies the product that Maven built to $1, where no later build changes it under a running process.
keep_product() {
  [ ! -d "$1" ] || return 0
  case $(uname) in
    Darwin) built=macosx/cocoa/aarch64/Waybench.app/Contents/Eclipse ;;
    *) built=linux/gtk/x86_64/waybench ;;
  esac
  rm -rf "$builds/draft"
  cp -R "$root/releng/product/target/products/waybench/$built" "$builds/draft"
  mv "$builds/draft" "$1"
  # The three newest stay, since a workbench may still run from one of them.
  (cd "$builds" && ls -dt product-* | tail -n +4 | xargs rm -rf)
}
