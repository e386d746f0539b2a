// bix._core: the library, for the package's own use. It knows vertices only by
// their numbers.
#include <exception>
#include <system_error>

#include "python/conversions.h"

namespace bix::python {
namespace {

// A message may quote a file's name, which need not be UTF-8.
void Translate(const std::exception_ptr& thrown, void* input_error) {
  try {
    std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    PyErr_SetString(static_cast<PyObject*>(input_error),
                    printable(error.what()).c_str());
  } catch (const std::system_error& error) {
    PyErr_SetObject(
        PyExc_OSError,
        nb::make_tuple(error.code().value(), printable(error.what())).ptr());
  }
}

void BindRest(nb::module_& module) {
  PyObject* const input_error = PyErr_NewExceptionWithDoc(
      "bix.InputError",
      "A graph, problem, option or file that bix cannot accept.",
      PyExc_ValueError, nullptr);
  module.attr("InputError") = nb::handle(input_error);
  nb::register_exception_translator(Translate, input_error);

  module.attr("version") = version();
  module.attr("commit") = commit();
  module.attr("max_vertices") = kMaxVertices;
  module.attr("formats") = nb::tuple(nb::cast(graph_formats()));
  nb::list kernels;
  for (const Kernel kernel :
       {Kernel::kPortable, Kernel::kAvx2, Kernel::kAvx512}) {
    if (supported(kernel)) kernels.append(to_string(kernel));
  }
  module.attr("kernels") = nb::tuple(kernels);
  module.def("default_threads", default_threads,
             "The threads that a solve uses by default.");
  module.def("default_memory_mib", default_memory_mib, nb::arg("processes") = 1,
             "Half of the memory at hand, divided between so many processes.");
  module.def("replace_file", replace_file);
}

}  // namespace
}  // namespace bix::python

NB_MODULE(_core, module) {
  // A solve may still run on a daemon thread when the interpreter ends.
  nanobind::set_leak_warnings(false);
  bix::python::BindRest(module);
  bix::python::BindExtensions(module);
  bix::python::BindGraphs(module);
  bix::python::BindSolving(module);
}
