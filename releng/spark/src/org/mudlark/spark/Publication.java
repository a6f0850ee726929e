package org.mudlark.spark;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.mudlark.methods.seismic.VolumePrediction;

/** Puts finished volumes in the place of earlier ones. Nothing is deleted, so a failure at any step loses neither set. */
record Publication(FileSystem files, Path folder, Path scratch) {

    private record Move(Path from, Path to) {}

    /**
     * The old mean goes first and the new one comes last, so a mean always has its own others beside it.
     *
     * @param assembled by their names below the folder
     */
    List<Path> of(Map<String, Path> assembled) throws IOException {
        List<String> names = List.copyOf(assembled.keySet());
        Path fresh = new Path(scratch, "new");
        Path old = new Path(scratch, "old");
        Deque<Move> undoing = new ArrayDeque<>();
        try {
            for (String name : names) {
                move(assembled.get(name), new Path(fresh, name));
            }
            for (String name : VolumePrediction.possibleFiles()) {
                if (files.exists(new Path(folder, name))) {
                    undoing.push(move(new Path(folder, name), new Path(old, name)));
                }
            }
            for (int i = names.size() - 1; i >= 0; i--) {
                undoing.push(move(new Path(fresh, names.get(i)), new Path(folder, names.get(i))));
            }
        } catch (IOException e) {
            throw new IOException(
                    e.getMessage() + ". The new volumes are kept in " + scratch + ". "
                            + (undo(undoing)
                                    ? "Any earlier ones are unchanged."
                                    : "Some of them, or of the earlier ones, are in " + folder
                                            + ", and the rest of the earlier ones in " + old + "."),
                    e);
        }
        return names.stream().map(name -> new Path(folder, name)).toList();
    }

    /** Returns the move that undoes it. */
    private Move move(Path from, Path to) throws IOException {
        if (!files.mkdirs(to.getParent()) || !files.rename(from, to)) {
            throw new IOException(from + " could not be renamed to " + to);
        }
        return new Move(to, from);
    }

    /** It stops at a failure, since the next move could overwrite the file that has not left. */
    private boolean undo(Deque<Move> moves) {
        try {
            for (Move each : moves) {
                move(each.from, each.to);
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
