package paramotopy.input;

import java.util.List;
import java.util.Optional;
import paramotopy.algebra.Family;
import paramotopy.points.Mesh;

/**
 * What an input file says by itself. It has either a mesh or the name of a sample file.
 *
 * @param name the file's name without its folder
 * @param text the file decoded, with a line feed after every line; it reads back the same
 * @param notices sentences on what was read in a way that the user may not expect
 */
public record Definition(
    String name,
    String text,
    Family family,
    Optional<Mesh> mesh,
    Optional<String> sampleName,
    List<String> notices) {

  public Definition {
    notices = List.copyOf(notices);
  }
}
