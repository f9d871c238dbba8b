# canevas_embed(OUTPUT file...) writes a C source that holds the files, for base/resource.h.
# The assembler reads them itself, which is far quicker to compile than arrays of bytes.
function(canevas_embed output)
  set(blobs "")
  set(rows "")
  set(inputs "")
  foreach(path IN LISTS ARGN)
    string(MAKE_C_IDENTIFIER "cnv_resource_${path}" symbol)
    list(APPEND inputs "${PROJECT_SOURCE_DIR}/${path}")
    string(APPEND blobs
      "__asm__(\".pushsection .rodata\\n.balign 16\\n${symbol}:\\n\"\n"
      "        \".incbin \\\"${PROJECT_SOURCE_DIR}/${path}\\\"\\n${symbol}_end:\\n.popsection\\n\");\n"
      "__attribute__((visibility(\"hidden\"))) extern const char ${symbol}[], ${symbol}_end[];\n")
    string(APPEND rows "    {\"${path}\", ${symbol}, ${symbol}_end},\n")
  endforeach()
  file(CONFIGURE OUTPUT "${output}" @ONLY CONTENT
    "#include \"base/resource.h\"\n\n@blobs@\nconst cnv_resource cnv_resources[] = {\n@rows@    {0},\n};\n")
  set_source_files_properties("${output}" PROPERTIES OBJECT_DEPENDS "${inputs}")
endfunction()
