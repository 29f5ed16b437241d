package org.ventcheck.facts.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ventcheck.facts.Finding;
import org.ventcheck.facts.Subject;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/**
 * A submission among its facility's others.
 *
 * @param twins the other files for the same year and revision
 * @param conflicts the files that another operator has sent for the same submission, each with that operator
 * @param counted whether this is the file of that year that enters the totals
 * @param lastYear the latest earlier year that the facility has a file for; 0 if none
 * @param followed whether the facility has a file for a later year
 * @param latestYear the latest year that any facility has a file for
 * @param ownConcerns what the file's own check left open
 * @param standIns the fleet's median in tonnes, by the id of a source that has no figure
 */
public record Filing(
        String facility,
        Location location,
        int year,
        int revision,
        List<String> twins,
        List<String> conflicts,
        boolean counted,
        int lastYear,
        boolean followed,
        int latestYear,
        List<Concern> ownConcerns,
        Map<String, Double> standIns)
        implements Subject {
    /** How many years with no file lie between the last one and this. */
    public int yearsMissing() {
        return lastYear() == 0 ? 0 : year() - lastYear() - 1;
    }

    /** The errors and warnings that the file's own check left open, with those among the given findings. */
    public Concerns concerns(List<Finding> more) {
        List<Concern> all = new ArrayList<>(ownConcerns);
        more.forEach(finding -> all.add(Concern.of(finding)));
        return Concerns.of(all, standIns);
    }

    @Override
    public String label() {
        return "the facility " + Names.quote(facility);
    }
}
