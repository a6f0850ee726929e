# shellcheck shell=sh
# Shared by releng/mudlark and releng/test, which set $root first.
# Each built product is kept in .build/products under the checksum of its sources, so that a rebuild never pulls the
# jars from under a running command.

products=$root/.build/products

# Prints the folder that holds, or will hold, the product of the sources as they are now.
product_folder() {
    checksum=$(cd "$root" && find pom.xml .mvn bundles docs features target-platform \
        releng/pom.xml releng/checks releng/org.mudlark.launcher releng/org.mudlark.product \
        \( -name target -o -name bin \) \! -path '*/src/*' -prune -o \
        -type f \! -name '.*' \! -name pom.tycho -exec cksum {} + | LC_ALL=C sort | cksum)
    echo "$products/${checksum%% *}"
}

# Waits until no other build runs in this checkout. The lock is held until descriptor 9 is closed.
lock_build() {
    mkdir -p "$products"
    exec 9>"$root/.build/lock"
    if command -v flock >/dev/null; then
        flock 9
    elif command -v lockf >/dev/null; then
        lockf 9
    fi
}

# Copies the product that Maven has just built to the folder $1, and drops all but the three newest.
keep_product() {
    [ -d "$1" ] && return
    rm -rf "$1.part"
    cp -Rp "$root/releng/org.mudlark.product/target/mudlark" "$1.part"
    mv "$1.part" "$1"
    touch "$1"
    # shellcheck disable=SC2012
    ls -t "$products" | tail -n +4 | while read -r old; do rm -rf "${products:?}/$old"; done
}
