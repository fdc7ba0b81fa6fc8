package io.pickpath.study.internal.instance;

import io.pickpath.formats.WarehouseFiles;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.tsp.TspFiles;
import io.pickpath.formats.tsp.TspInstance;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the instances below a folder: sites in pickpath's own files, and matrices. */
public final class InstanceFolder {
  static final String LAYOUT = "layout.json";
  static final String LOCATIONS = "locations.csv";
  static final String PICKS = "picks.csv";

  private final Path root;
  private final ListReader reader;
  private final List<InstanceSet> sets = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Fingerprint fingerprint = new Fingerprint();

  private InstanceFolder(Path root, ListReader reader) {
    this.reader = reader;
    this.root = root;
  }

  /**
   * Reads and checks every instance. A generated list that is there in several forms counts once.
   */
  public static Subject read(Path root, ListReader reader) {
    InstanceFolder folder = new InstanceFolder(root, reader);
    List<Path> files = filesBelow(root);
    files.stream().filter(file -> file.endsWith(LAYOUT)).forEach(folder::addSite);
    files.stream().filter(InstanceFolder::isMatrix).forEach(folder::addMatrix);
    if (folder.sets.isEmpty()) {
      throw Messages.error(
          root,
          "it holds no .tsp, .atsp or .graph file and no "
              + LAYOUT
              + " beside a "
              + PICKS
              + "; make some with 'pickpath generate'");
    }
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("instances", String.valueOf(folder.names.size()));
    parameters.put("input fingerprint", folder.fingerprint.finish());
    return new Subject(parameters, folder.sets);
  }

  private static List<Path> filesBelow(Path root) {
    if (!Files.isDirectory(root)) {
      throw Messages.error(root, "there is no such folder; name the one that holds the instances");
    }
    try (Stream<Path> all = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw Messages.unreadable(root, e);
    } catch (UncheckedIOException e) {
      throw Messages.unreadable(root, Objects.requireNonNull(e.getCause()));
    }
  }

  private static boolean isMatrix(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".tsp") || name.endsWith(".atsp") || name.endsWith(".graph");
  }

  private void addSite(Path layout) {
    Path picks = layout.resolveSibling(PICKS);
    Path locations = layout.resolveSibling(LOCATIONS);
    if (!Files.exists(picks)) {
      reader.warnings().accept(layout + " is left out, since there is no " + PICKS + " beside it");
      return;
    }
    String path = nameOf(layout);
    WarehouseLists site =
        reader.read(
            WarehouseFiles.read(
                layout, Files.exists(locations) ? locations : null, reader.options()),
            picks,
            path.substring(0, path.length() - LAYOUT.length()));
    site.instances().forEach(instance -> claimName(instance, picks));
    sets.add(site);
    fingerprint.add(site);
  }

  private void addMatrix(Path file) {
    String name = nameOf(file);
    String stem = name.substring(0, name.lastIndexOf('.'));
    if (Instance.isGeneratedName(stem) && names.contains(stem)) {
      return;
    }
    TspInstance tsp = TspFiles.read(file, reader.warnings());
    Instance instance =
        Instance.named(Instance.isGeneratedName(stem) ? stem : name, tsp.matrix().size() - 1);
    claimName(instance, file);
    sets.add(new MatrixFile(instance, file));
    fingerprint.add(instance.name() + " " + tsp.scale(), tsp.matrix());
  }

  private void claimName(Instance instance, Path file) {
    if (!names.add(instance.name())) {
      throw Messages.error(
          file,
          "another instance is also called " + Messages.quote(instance.name()) + "; rename one");
    }
  }

  private String nameOf(Path file) {
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }
}
