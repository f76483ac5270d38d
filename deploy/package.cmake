# Installs the core as the CMake package "phasing", with the target phasing::core.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/phasing)
set_target_properties(phasing_core PROPERTIES EXPORT_NAME core)
install(TARGETS phasing_core EXPORT phasing)
install(SCRIPT ${CMAKE_CURRENT_LIST_DIR}/install-headers.cmake)
install(EXPORT phasing NAMESPACE phasing:: FILE phasing-config.cmake DESTINATION ${package_folder})
write_basic_package_version_file(phasing-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/phasing-config-version.cmake DESTINATION ${package_folder})
