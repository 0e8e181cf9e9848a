#include "image.h"

#include <dlfcn.h>
#include <gmp.h>
#include <gtest/gtest.h>

#include <cstdlib>

namespace paramotopy {
namespace {

// GMP serves as the library: it has globals, and it calls malloc.
std::string GmpPath() {
  Dl_info info{};
  dladdr(dlsym(RTLD_DEFAULT, "__gmpz_init2"), &info);
  return info.dli_fname;
}

int allocations = 0;

void* CountingMalloc(std::size_t size) {
  ++allocations;
  return std::malloc(size);
}

void Allocate(const Image& gmp) {
  mpz_t number;
  gmp.Find<decltype(mpz_init2)>("__gmpz_init2")(number, 1000);
  gmp.Find<decltype(mpz_clear)>("__gmpz_clear")(number);
}

mp_bitcnt_t Precision(const Image& gmp) {
  return gmp.Find<decltype(mpf_get_default_prec)>("__gmpf_get_default_prec")();
}

TEST(Image, ARedirectionTouchesOneCopyOnly) {
  Image patched(GmpPath());
  const Image plain(GmpPath());
  ASSERT_TRUE(patched.Imports("malloc"));
  EXPECT_FALSE(patched.Imports("setupArr"));
  patched.Redirect("malloc", Address(CountingMalloc));

  allocations = 0;
  Allocate(plain);
  EXPECT_EQ(allocations, 0);
  Allocate(patched);
  EXPECT_EQ(allocations, 1);
}

TEST(Image, GlobalsAreItsOwnAndCanBeRestored) {
  Image copy(GmpPath());
  const mp_bitcnt_t usual = mpf_get_default_prec();
  copy.SaveGlobals();

  copy.Find<decltype(mpf_set_default_prec)>("__gmpf_set_default_prec")(640);
  EXPECT_EQ(Precision(copy), 640U);
  EXPECT_EQ(mpf_get_default_prec(), usual);

  copy.RestoreGlobals();
  EXPECT_EQ(Precision(copy), usual);
}

}  // namespace
}  // namespace paramotopy
