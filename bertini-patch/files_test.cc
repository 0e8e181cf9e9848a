#include "files.h"

#include <gtest/gtest.h>

#include <array>

namespace paramotopy {
namespace {

void Put(Files& files, const char* name, const char* text) {
  FILE* stream = files.Open(name, "w");
  std::fputs(text, stream);
  files.Close(stream);
}

std::string Get(Files& files, const char* name) {
  FILE* stream = files.Open(name, "r");
  std::string text;
  for (int letter = 0; (letter = std::fgetc(stream)) != EOF;)
    text += static_cast<char>(letter);
  files.Close(stream);
  return text;
}

TEST(Files, ACountCanBeWrittenOverItsBlanks) {
  Files files;
  files.BeginSolve({}, {});
  FILE* stream = files.Open("list", "w");
  std::fprintf(stream, "    \n%5000s", "end");
  std::rewind(stream);
  std::fputs("12", stream);
  files.EndSolve();  // Closes what an error left open.

  EXPECT_EQ(files.Find("list"), "12  \n" + std::string(4997, ' ') + "end");
}

TEST(Files, PinsLastForOneSolveAndSkippedFilesAreEmpty) {
  Files files;
  files.Pin("numbers", "ours");
  files.BeginSolve({"log"}, {});
  Put(files, "numbers", "theirs");
  Put(files, "log", "chatter");
  EXPECT_EQ(Get(files, "numbers"), "ours");
  EXPECT_EQ(Get(files, "log"), "");
  files.EndSolve();
  EXPECT_EQ(files.Find("numbers"), "theirs");

  files.BeginSolve({}, {});
  EXPECT_EQ(files.Open("numbers", "r"), nullptr);
}

TEST(Files, OnlyChosenStartSolutionsAreRead) {
  Files files;
  const std::array paths = {0, 2};
  files.BeginSolve({}, paths);
  Put(files, "start", "3\n\n1 0;\n2 0;\n\n3 0;\n4 0;\n\n5 0;\n6 0;\n\n");
  EXPECT_EQ(Get(files, "start"), "2\n\n1 0;\n2 0;\n\n5 0;\n6 0;\n\n");
}

TEST(Files, AParseThatCannotWriteFails) {
  Files files;
  files.BeginParse(testing::TempDir() + "no such folder");
  Put(files, "arr.out", "program");
  EXPECT_THROW(files.EndParse(), std::system_error);
}

TEST(Files, TheConsoleKeepsItsEnd) {
  Files files;
  for (int line = 0; line < 100000; ++line)
    std::fprintf(files.console(), "%d\n", line);
  EXPECT_TRUE(files.Console().ends_with("99998\n99999\n"));
  EXPECT_LT(files.Console().size(), 40000U);
}

}  // namespace
}  // namespace paramotopy
