# shellcheck shell=bash
# The packages of environment.yml, for a user with no root.

# environment_serves FOLDER PURPOSE... says whether a conda environment has what those need.
environment_serves() {
  local folder=$1 purpose file files=()
  shift
  for purpose in "$@"; do
    case $purpose in
      product) files+=(bin/{cmake,ninja} include/{flint/flint.h,gmp.h,sqlite3.h,oneapi/tbb.h}
        include/{spdlog,fmt,CLI,hwy,nlohmann}) ;;
      test) files+=(bin/{gp,gnuplot,sqlite3,pytest,parallel} include/{gtest,gmock} share/pari/elldata) ;;
      python | pip) files+=(bin/{python3,pip} include/pybind11) ;;
      *) return 1 ;;
    esac
  done
  for file in "${files[@]}"; do [[ -n $folder && -e $folder/$file ]] || return 1; done
}

# Prints the first package manager that is on the PATH.
conda_manager() {
  type -P micromamba || type -P mamba || type -P conda
}

# make_environment FOLDER FILE makes the environment of a file, unless that has been done.
make_environment() {
  local manager
  cmp -s "$2" "$1/.made-from" && return
  manager=$(conda_manager) || { echo "This needs micromamba, mamba or conda on the PATH." >&2 && return 1; }
  echo "Installing the packages of ${2##*/} from conda-forge into $1" >&2
  rm -rf "$1"
  CONDA_ALWAYS_YES=true MAMBA_ALWAYS_YES=true "$manager" env create --quiet --prefix "$1" --file "$2" </dev/null >&2
  cp "$2" "$1/.made-from"
}

# enter_environment FOLDER is what activating it does, for this script and its children.
enter_environment() {
  local script
  export CMAKE_PREFIX_PATH=$1${CMAKE_PREFIX_PATH:+:$CMAKE_PREFIX_PATH}
  [[ ${CONDA_PREFIX:-} != "$1" ]] || return 0
  export CONDA_PREFIX=$1 PATH=$1/bin:$PATH
  for script in "$1"/etc/conda/activate.d/*.sh; do
    set +u
    # shellcheck source=/dev/null
    [[ ! -e $script ]] || source "$script" >&2
    set -u
  done
}
