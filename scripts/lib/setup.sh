# shellcheck shell=bash
# The set-up that every script shares: packages, and builds. All messages go to stderr.

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../.." && pwd)

# shellcheck source=scripts/lib/conda.sh
source "$root/scripts/lib/conda.sh"

# "system", or the folder of a conda environment. The first call of install_packages chooses it.
package_source=
own_environment=$root/build-env

# packages_for PURPOSE prints Debian's packages for one purpose.
packages_for() {
  case $1 in
    product) echo g++ cmake ninja-build libflint-dev libgmp-dev libsqlite3-dev libtbb-dev \
      libspdlog-dev libfmt-dev libcli11-dev libhwy-dev nlohmann-json3-dev gnuplot-nox pari-gp sqlite3 ;;
    test) echo libgtest-dev libgmock-dev pari-elldata python3 python3-pytest parallel \
      python3-pytest-xdist texlive-latex-base man-db binutils ;;
    python) echo pybind11-dev python3-dev python3-numpy ;;
    cypari2) echo python3-cypari2 ;;
    pip) echo python3-pip python3-venv python3-scikit-build-core python3-pybind11 git ;;
    bench) echo libbenchmark-dev libpari-dev pari-gp pari-elldata python3 time ;;
    perf_debian) echo linux-perf ;;
    perf_ubuntu) echo linux-tools-generic ;;
    lint) echo clang-format clang-tidy shellcheck flake8 mypy git ;;
    fuzz) echo clang libclang-rt-dev ;;
    package) echo dpkg-dev file git ;;
    r) echo r-cran-rsqlite ;;
    systems) echo debootstrap debian-archive-keyring git ;;
    clang) echo clang ;;
    arm64) echo g++-aarch64-linux-gnu qemu-user cmake ninja-build libcli11-dev nlohmann-json3-dev \
      pari-gp pari-elldata lib{flint,gmp,sqlite3,tbb,spdlog,fmt,hwy,gtest,gmock}-dev:arm64 ;;
    slurm) echo slurmctld slurmd slurm-client munge ;;
  esac
}

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

has_apt() {
  command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

# missing_packages PURPOSE... prints those of Debian's packages that are not installed.
missing_packages() {
  local purpose package installed wanted=()
  for purpose in "$@"; do
    read -ra wanted -d '' < <(echo "${wanted[@]}"; packages_for "$purpose") || true
  done
  installed=$(dpkg-query -W -f='${Package}=${db:Status-Status}\n${binary:Package}=${db:Status-Status}\n' "${wanted[@]}" 2>/dev/null || true)
  for package in "${wanted[@]}"; do
    [[ $'\n'$installed == *$'\n'$package=installed* ]] || echo "$package"
  done
}

# Whether apt can install without asking for a password.
apt_is_free() {
  has_apt && { ((EUID == 0)) || sudo -n -l apt-get &>/dev/null; }
}

# Whether this user may well know the password that sudo would ask for.
apt_is_within_reach() {
  has_apt && command -v sudo >/dev/null && [[ " $(id -Gn) " =~ \ (sudo|admin|wheel)\  ]]
}

say_what_to_install() {
  cat >&2 <<END
ectors needs a C++20 compiler, CMake, Ninja, FLINT, GMP, SQLite, oneTBB, spdlog, fmt, CLI11, Highway
and nlohmann-json, gnuplot for plots, and gp for --gp. With no root, put micromamba, mamba or conda on
the PATH and run this again: it then installs environment.yml inside the checkout. With root, on Debian:
  apt-get install $(missing_packages "$@" | xargs)
END
}

# choose_source PURPOSE... sets package_source. docs/installing.md gives the order.
choose_source() {
  local last
  last=$(cat "$root/build/.source" 2>/dev/null || true)
  if environment_serves "${CONDA_PREFIX:-}" "$@"; then
    package_source=$CONDA_PREFIX
  elif environment_serves "$last" "$@"; then
    package_source=$last
  elif { has_apt && [[ -z $(missing_packages "$@") ]]; } || apt_is_free; then
    package_source=system
  elif [[ " $*" =~ ^(\ (product|test|python|pip))+$ ]] && conda_manager >/dev/null; then
    package_source=$own_environment
  else
    package_source=system
  fi
  if [[ $package_source == "$own_environment" ]] && conda_manager >/dev/null; then
    (lock 9 && make_environment "$own_environment" "$root/environment.yml") 9>"$own_environment.lock"
  fi
  [[ $package_source == system ]] || enter_environment "$package_source"
}

# install_packages PURPOSE... installs what is missing for those purposes.
install_packages() {
  local missing
  [[ -n $package_source ]] || choose_source "$@"
  [[ $package_source == system ]] || return 0
  read -ra missing -d '' < <(missing_packages "$@") || true
  ((${#missing[@]} > 0)) || return 0
  if ! apt_is_free && ! apt_is_within_reach; then
    # The libraries may have come by other means, which only a build can tell.
    [[ -x $root/build/ectors ]] || say_what_to_install "$@"
    command -v cmake >/dev/null && command -v ninja >/dev/null
    return
  fi
  echo "Installing ${missing[*]}" >&2
  if ! { as_root apt-get update -qq &&
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
      -o DPkg::Lock::Timeout=300 "${missing[@]}"; } </dev/null >&2; then
    echo "Could not install them. As root: apt-get install ${missing[*]}" >&2
    return 1
  fi
}

# lock DESCRIPTOR waits for other callers, on a system that has flock.
lock() {
  if command -v flock >/dev/null; then flock "$1"; fi
}

# build FOLDER TARGETS CMAKE_OPTION... configures and builds, one caller at a time.
build() {
  local folder=$root/$1 targets started
  read -ra targets <<<"$2"
  shift 2
  started=$(date +@%s.%N)
  mkdir -p "$folder"
  (
    lock 9
    # CMake's cache holds the compiler and the libraries of the source that it was made with.
    [[ $(cat "$folder/.source" 2>/dev/null || echo system) == "${package_source:-system}" ]] ||
      rm -rf "$folder"/{CMakeCache.txt,CMakeFiles,python}
    echo "${package_source:-system}" >"$folder/.source"
    CMAKE_GENERATOR=Ninja cmake -S "$root" -B "$folder" --log-level=WARNING "$@" &&
      cmake --build "$folder" --parallel "$(nproc)" --target "${targets[@]}"
  ) 9>"$folder/.lock" </dev/null >&2
  touch -d "$started" "$folder/.fresh"
}

# perf, for profiles. Debian and Ubuntu name its package differently, and the figures do not need it.
install_profiler() {
  command -v perf >/dev/null || install_packages perf_debian 2>/dev/null ||
    install_packages perf_ubuntu || true
}

build_sanitized() {
  build "$@" -DECTORS_SANITIZE=ON -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS='-O1 -g1'
}

# Builds the program and the extension, unless they are newer than every source.
build_product() {
  local stamp=$root/build/.fresh
  if [[ -x $root/build/ectors && -e $stamp &&
    $(cat "$root/build/.source" 2>/dev/null || echo system) == "$package_source" &&
    -z $(find "$root"/{CMakeLists.txt,cmake,include,schema,src} -newer "$stamp" -print -quit) ]]; then
    return
  fi
  build build 'ectors_program ectors_sqlite' -DCMAKE_BUILD_TYPE=Release
}

# copy_checkout_into FOLDER copies the files that git does not ignore.
copy_checkout_into() {
  git -C "$root" ls-files -z --cached --others --exclude-standard |
    tar -C "$root" --null --ignore-failed-read -cT - | tar -C "$1" -x
}

# refuse_libraries PATTERN FILE... fails if ldd prints the pattern for the files, or cannot read one.
refuse_libraries() {
  local libraries
  libraries=$(ldd "${@:2}") || return
  ! grep -E "$1" <<<"$libraries"
}

# snapshot_into FOLDER makes a git repository of the sources as they are now, committed or not.
snapshot_into() {
  mkdir "$1"
  cp -r "$root"/{CMakeLists.txt,CITATION.cff,README.md,pyproject.toml,cmake,include,schema,src} "$1"
  git -C "$1" init --quiet --initial-branch=main
  git -C "$1" add .
  git -C "$1" -c user.name=test -c user.email=test@example.invalid commit --quiet --message=Snapshot
}

# The Python that sees the installed modules, and whose sqlite3 can load extensions.
python_path() {
  if [[ ${package_source:-system} == system && -x /usr/bin/python3 ]]; then echo /usr/bin/python3; else command -v python3; fi
}

system_python() {
  "$(python_path)" "$@"
}

# build_with_python FOLDER TARGETS CMAKE_OPTION... is `build`, with the Python module.
build_with_python() {
  install_packages python
  # Debian 13 has no cypari2. The tests beside it are skipped there.
  if [[ $package_source == system ]] && apt-get --simulate install "$(packages_for cypari2)" &>/dev/null; then
    install_packages cypari2
  fi
  build "$@" -DECTORS_PYTHON=ON -DPython_EXECUTABLE="$(python_path)"
}
