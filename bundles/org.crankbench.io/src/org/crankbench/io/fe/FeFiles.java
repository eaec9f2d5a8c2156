package org.crankbench.io.fe;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.crankbench.io.fe.internal.CsvStressReader;
import org.crankbench.io.fe.internal.FrdReader;
import org.crankbench.io.fe.internal.InpReader;
import org.crankbench.io.fe.internal.RptReader;

/** Reads meshes and nodal stresses. The format follows from the file's extension. No unit is converted. */
public final class FeFiles {
    private FeFiles() {}

    /** Reads the mesh of an Abaqus or CalculiX input deck (.inp) or of a CalculiX result file (.frd). */
    public static Mesh readMesh(Path file) throws FeFileException {
        return readMesh(file, included -> {});
    }

    /** The same, and tells of each further file that a deck includes. */
    public static Mesh readMesh(Path file, Consumer<Path> onInclude) throws FeFileException {
        return switch (extension(file)) {
            case "inp" -> InpReader.read(file, onInclude);
            case "frd" -> FrdReader.readMesh(file);
            default -> throw new FeFileException(file.getFileName() + ": a mesh must be an .inp or .frd file.");
        };
    }

    /**
     * Reads every set of nodal stresses in a file, at least one: the steps of a CalculiX .frd file, the section points
     * of an Abaqus .rpt report, or the one table of a .csv file.
     */
    public static List<NodalStresses> readStresses(Path file) throws FeFileException {
        List<NodalStresses> sets = switch (extension(file)) {
            case "frd" -> FrdReader.read(file).stresses();
            case "rpt" -> RptReader.read(file);
            case "csv", "tsv", "txt" -> CsvStressReader.read(file);
            default -> throw new FeFileException(file.getFileName() + ": stresses must be an .frd, .rpt or .csv file.");
        };
        if (sets.isEmpty()) {
            throw new FeFileException(file.getFileName() + " holds no stresses. Ask for them with *EL FILE and S.");
        }
        return sets;
    }

    /** Reads the mesh and the results of a CalculiX .frd file. */
    public static FrdResults readFrd(Path file) throws FeFileException {
        return FrdReader.read(file);
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
