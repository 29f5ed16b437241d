package org.ventcheck.quantity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The simple units and their spellings, for one length of year. */
final class UnitNames {
    private static final double CUBIC_FOOT = 0.028316846592;
    /** A standard cubic foot is at 60 °F and 1 atm, an Sm3 at 15 °C and an Nm3 at 0 °C. */
    private static final double SCF = CUBIC_FOOT * 288.15 / (273.15 + (60 - 32) / 1.8);

    private static final double NM3 = 288.15 / 273.15;
    private static final double GALLON = 0.003785411784;
    private static final double BARREL = 42 * GALLON;
    private static final double PSI = 0.06894757293168;
    private static final double ATMOSPHERE = 1.01325;
    private static final double BTU = 1.05505585262e-6;

    /** Those that hints and drop-down lists offer. The rest are only read. */
    private static final List<String> USUAL = List.of(("Sm3 kSm3 MSm3 GSm3 Nm3 scf Mscf MMscf m3 l bbl gal ft3"
                    + " mg g kg t kt lb s min h d week yr bar bara kPa MPa psi psia barg psig % ppm K degC m ft km mile"
                    + " kmol mol lbmol kJ MJ GJ TJ PJ kWh MWh GWh Btu MMBtu")
            .split(" ", -1));

    private final Map<String, Unit> named = new LinkedHashMap<>();

    UnitNames(int daysInYear) {
        gasVolumes();
        define(Dimension.VOLUME, "m3", 1, "l litre litres liter liters", 1e-3, "ml mL", 1e-6, "ft3", CUBIC_FOOT);
        define(Dimension.VOLUME, "bbl bbls barrel barrels fat", BARREL, "gal gallon gallons", GALLON);
        define(Dimension.VOLUME.dividedBy(Dimension.TIME), "bpd bopd bwpd", BARREL / 24, "gpm", GALLON * 60);
        define(Dimension.MASS, "mg", 1e-9, "g gram grams", 1e-6, "kg kilo kilogram kilograms", 1e-3);
        define(Dimension.MASS, "t te tonne tonnes tonn Mg", 1, "kt Gg", 1e3, "lb lbs", 0.45359237e-3);
        define(Dimension.TIME, "s sec second seconds sek sekund sekunder", 1 / 3600.0);
        define(Dimension.TIME, "min minute minutes minutt minutter", 1 / 60.0, "h hr hrs hour hours time timer", 1);
        define(Dimension.TIME, "d day days dag dager døgn", 24, "week weeks wk uke uker", 168);
        define(Dimension.TIME, "yr yrs y a year years annum år", 24.0 * daysInYear);
        define(Dimension.TIME, "month months måned måneder mnd", 2.0 * daysInYear);
        pressures();
        define(Dimension.NONE, "% percent prosent", 0.01, "ppm", 1e-6);
        define(Dimension.TEMPERATURE, "K", 1);
        named.put("degC", new Unit(Dimension.TEMPERATURE, 1, 273.15));
        named.put("degF", new Unit(Dimension.TEMPERATURE, 1 / 1.8, 459.67 / 1.8));
        define(Dimension.LENGTH, "m metre metres meter", 1, "ft", 0.3048, "km", 1e3, "mile miles", 1609.344);
        define(Dimension.MOLES, "kmol", 1, "mol", 1e-3, "lbmol", 0.45359237);
        define(Dimension.ENERGY, "kJ", 1e-6, "MJ", 1e-3, "GJ", 1, "TJ", 1e3, "PJ", 1e6);
        define(Dimension.ENERGY, "kWh", 3.6e-3, "MWh", 3.6, "GWh", 3600, "Btu", BTU, "MMBtu", 1.05505585262);
    }

    /** M is a million before a metric unit, but a thousand before cubic feet, where MM is a million. */
    private void gasVolumes() {
        Dimension gas = Dimension.STANDARD_VOLUME;
        define(gas, "Sm3 scm stdm3", 1, "kSm3 kscm", 1e3, "MSm3 MMSm3 MMscm", 1e6, "GSm3 BSm3", 1e9);
        define(gas, "Nl", NM3 / 1e3, "Nm3", NM3, "kNm3", NM3 * 1e3, "MNm3", NM3 * 1e6, "GNm3", NM3 * 1e9);
        define(gas, "scf", SCF, "Mscf Mcf kscf", SCF * 1e3, "MMscf MMcf", SCF * 1e6, "Bscf Bcf", SCF * 1e9);
        define(gas, "Tscf Tcf", SCF * 1e12);
        Dimension flow = gas.dividedBy(Dimension.TIME);
        define(flow, "scfm", SCF * 60, "scfh", SCF, "scfd", SCF / 24, "Mscfh", SCF * 1e3);
        define(flow, "scmh Sm3ph", 1, "scmd Sm3pd", 1 / 24.0, "MMscmd", 1e6 / 24);
        define(flow, "Mscfd Mcfd", SCF * 1e3 / 24, "MMscfd MMcfd", SCF * 1e6 / 24);
    }

    private void pressures() {
        Map.of("bar", 1.0, "mbar", 1e-3, "Pa", 1e-5, "hPa", 1e-3, "kPa", 0.01, "MPa", 10.0, "psi", PSI)
                .forEach((name, factor) -> {
                    define(Dimension.PRESSURE, name + " " + name + "a", factor);
                    named.put(name + "g", new Unit(Dimension.PRESSURE, factor, ATMOSPHERE));
                });
        define(Dimension.PRESSURE, "atm", ATMOSPHERE);
        named.put("baro", new Unit(Dimension.PRESSURE, 1, ATMOSPHERE)); // overtrykk
    }

    private void define(Dimension dimension, Object... namesAndFactors) {
        for (int i = 0; i < namesAndFactors.length; i += 2) {
            Unit unit = new Unit(dimension, ((Number) namesAndFactors[i + 1]).doubleValue(), 0);
            for (String name : ((String) namesAndFactors[i]).split(" ", -1)) {
                named.put(name, unit);
            }
        }
    }

    Map<String, Unit> all() {
        return named;
    }

    List<String> usual(Dimension dimension) {
        List<String> names = new ArrayList<>();
        for (String name : USUAL) {
            if (named.getOrDefault(name, Unit.ONE).dimension().equals(dimension)) {
                names.add(name);
            }
        }
        return names;
    }
}
