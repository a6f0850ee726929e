# shellcheck shell=sh
# Shared by the benchmarks and the Spark job, which are built outside the product and against it. They set $root first.
. "$root/releng/product.sh"

java_bin=${JAVA_HOME:+$JAVA_HOME/bin/}

# Sets $product to the installation in MUDLARK_PRODUCT, or else to this checkout's, which is built if it is stale.
find_product() {
    product=${MUDLARK_PRODUCT:-}
    if [ -z "$product" ]; then
        "$root/releng/mudlark" --version >/dev/null
        product=$(product_folder)
    fi
    export MUDLARK_CACHE="${MUDLARK_CACHE:-$product/cache}"
}

# Sets $jars to a folder of the jars that releng/$1/pom.xml names, and downloads them if that file has changed.
fetch_jars() {
    checksum=$(cksum <"$root/releng/$1/pom.xml")
    jars=$root/.build/$1-${checksum%% *}/jars
    [ -d "$jars" ] && return
    echo "Downloading the jars of releng/$1." >&2
    "$root/releng/maven" --quiet --file "releng/$1/pom.xml" \
        org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies \
        -DincludeScope=runtime "-DoutputDirectory=$jars.part" >&2
    mv "$jars.part" "$jars"
}

# Compiles releng/$1/src against $product and $jars into the empty folder $2. Further arguments are javac's.
compile() {
    sources=$root/releng/$1/src classes=$2
    shift 2
    mkdir -p "$classes"
    "${java_bin}javac" -J-XX:TieredStopAtLevel=1 -source 17 -target 17 -encoding UTF-8 "$@" \
        -cp "$jars/*:$product/lib/launcher.jar" -d "$classes" "$sources"/org/mudlark/*/*.java
}
