package io.subscale.casefile.tau;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Size;
import java.util.List;

/** What a formula may know of a cell. */
enum CellQuantity {
    SIZE("h size"),
    SPEED("speed"),
    DIFFUSION("diffusion mu"),
    REACTION("reaction"),
    PECLET("peclet Pe pe"),
    TIME_STEP("dt time_step timestep"),
    AREA("area"),
    CORNERS("corners"),
    DIAMETER("h_diameter diameter"),
    AREA_SIZE("h_area"),
    SHORTEST_EDGE("h_shortest_edge"),
    STREAMLINE("h_streamline");

    private final String names;

    CellQuantity(String names) {
        this.names = names;
    }

    List<String> names() {
        return List.of(names.split(" "));
    }

    /** Whether it changes with the size that the user chooses. */
    boolean followsSize() {
        return this == SIZE || this == PECLET;
    }

    double of(Cell cell) {
        return switch (this) {
            case SIZE -> cell.size();
            case SPEED -> cell.speed();
            case DIFFUSION -> cell.diffusion();
            case REACTION -> cell.reaction();
            case PECLET -> cell.peclet();
            case TIME_STEP -> cell.timeStep();
            case AREA -> cell.area();
            case CORNERS -> cell.cornerCount();
            case DIAMETER -> Size.DIAMETER.of(cell);
            case AREA_SIZE -> Size.AREA.of(cell);
            case SHORTEST_EDGE -> Size.SHORTEST_EDGE.of(cell);
            case STREAMLINE -> Size.STREAMLINE.of(cell);
        };
    }
}
