# shellcheck shell=bash
# What the scripts for the Windows and the portable Linux bundles share.

packaging=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

# unpack_source NAME CACHE: fetches a line of `sources`, checks it, and unpacks it in CACHE/work.
unpack_source() {
    local sum path archive debian
    read -r _ sum path < <(grep "^$1 " "$packaging/sources")
    archive=$2/downloads/${path##*/}
    rm -rf "$2/work"
    mkdir -p "$2"/{downloads,work}
    if ! sha256sum --check --status <<<"$sum $archive" 2>/dev/null; then
        # shellcheck disable=SC2016 # the field is apt's
        debian=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
        rm -f "$archive"
        /usr/lib/apt/apt-helper download-file "${debian:?apt lists no Debian archive}pool/main/$path" "$archive" "SHA256:$sum"
    fi
    tar -xf "$archive" -C "$2/work" --strip-components 1 --no-same-owner
}

# keep_licence FOLDER: copies there the licence files of the source in the current folder.
keep_licence() {
    rm -rf "$1"
    mkdir -p "$1"
    find -L . -maxdepth 1 -type f -iregex './\(copying\|copyright\|licen[cs]e\).*' -exec cp -t "$1" {} +
}

# bundle_name BUILD SYSTEM
bundle_name() {
    echo "matchpoint-$(meson introspect --projectinfo "$1" | jq -r .version)-$2-x86_64"
}

# The rest add to $bundle, the folder that is being made.
bundle=

# install_matchpoint BUILD: the prefix of BUILD is /. What only a system's packages use is left out.
install_matchpoint() {
    rm -rf "$bundle"
    meson install -C "$1" --destdir "$bundle" --no-rebuild --skip-subprojects --strip --quiet
    rm -rf "$bundle"/share/{applications,glib-2.0,metainfo,mime}
    mkdir "$bundle/licenses"
}

# copy_debian_licence PACKAGE NAME: with the standard texts that its notice only refers to.
copy_debian_licence() {
    install -Dm644 "/usr/share/doc/$1/copyright" "$bundle/licenses/$2/copyright"
    { grep -oP '/usr/share/common-licenses/[\w.-]*\w' "/usr/share/doc/$1/copyright" || true; } |
        sort -u | xargs -r cp -t "$bundle/licenses/$2"
}

# add_debian_licence PACKAGE…: for files that are taken from this machine.
add_debian_licence() {
    local package
    for package in "$@"; do
        copy_debian_licence "$package" "$package"
        dpkg-query -W -f "$package: Debian's source package \${source:Package} \${source:Version}\n" \
            "$package" >>"$bundle/licenses/SOURCES.txt"
    done
}

# add_fonts CONFIGURATION
add_fonts() {
    install -Dm644 "$1" "$bundle/etc/fonts/fonts.conf"
    install -Dm644 -t "$bundle/share/fonts" /usr/share/fonts/{opentype/{cantarell,stix-word}/*.otf,truetype/dejavu/DejaVuSans{,Mono}{,-Bold}.ttf}
    add_debian_licence fonts-{cantarell,stix,dejavu-core}
}

# add_toolkit_data PREFIX: what the file chooser and the editor's highlighting need.
add_toolkit_data() {
    mkdir -p "$bundle/share/glib-2.0/schemas"
    glib-compile-schemas "$1/share/glib-2.0/schemas" --targetdir "$bundle/share/glib-2.0/schemas"
    cp -r "$1/share/gtksourceview-5" "$bundle/share"
    find "$bundle/share/gtksourceview-5" -name '*.lang' ! -name def.lang -delete
}

# add_translations PREFIX DOMAIN…: in the languages that Matchpoint speaks.
add_translations() {
    local folder domain
    for folder in "$bundle"/share/locale/*/LC_MESSAGES; do
        for domain in "${@:2}"; do
            cp "$1/${folder#"$bundle"}/$domain.mo" "$folder"
        done
    done
}

# add_source_licences PREFIX NAME…: of the libraries that were built from `sources`.
add_source_licences() {
    local name
    for name in "${@:2}"; do
        cp -r "$1/share/licenses/$name" "$bundle/licenses"
        awk -v name="$name" '$1 == name { print name ": pool/main/" $3 " in Debian\047s archive" }' \
            "$packaging/sources" >>"$bundle/licenses/SOURCES.txt"
    done
}
