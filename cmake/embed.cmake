# Writes the shaders and the built-in looks into one table, sorted by path.
#   cmake -DROOT=<project> -DOUTPUT=<file> -P embed.cmake
file(GLOB_RECURSE paths RELATIVE ${ROOT} ${ROOT}/shaders/* ${ROOT}/looks/*.json)
list(SORT paths)
set(rows "")
foreach(path IN LISTS paths)
  file(READ ${ROOT}/${path} text)
  string(APPEND rows "{\"${path}\", R\"embedded(${text})embedded\"sv},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"io/embedded.hpp\"

std::span<const inkpass::io::EmbeddedFile> inkpass::io::embedded_files() {
    using namespace std::string_view_literals; // counting so much text would exceed clang's constexpr steps
    static constexpr EmbeddedFile files[] = {
${rows}};
    return files;
}
")
