# The names that the built-in packs had in the first release. This file is never edited.
# A stored pack may have used any other name for something of its own: see NameCollisions.
common:
  components: [methane, ethane, propane, i-butane, n-butane, i-pentane, n-pentane, hexane, heptane, nitrogen, carbon-dioxide,
    hydrogen-sulphide, water, nmvoc, inert]
  parameters: [molar-volume, molar-mass, carbon-atoms, gwp]
no-m1771:
  findings: [data.hours-exceed-year, data.pressure-rises, data.pressure-chain, data.out-of-range, data.deduction-exceeds-meter,
    data.inspection-interval, factor.unverified, factor.own, claim.understated, claim.overstated, claim.double-count,
    fleet.change, fleet.source-vanished, fleet.routing-changed, fleet.method-changed, fleet.copied-data, fleet.outlier,
    fleet.duplicate, fleet.not-filed, fleet.year-missing, method.missing, method.chosen, method.not-allowed, method.data-missing,
    method.better-data, method.labyrinth-assumed, method.deviation-undocumented, method.unapproved, method.approval-unchecked,
    method.simulation-unverified, method.verification-due, method.too-uncertain, doubt.inert-share, doubt.meter-too-low,
    doubt.meter-unsupported, doubt.counted-twice, doubt.short-coverage, doubt.beyond-operation, doubt.short-operation,
    doubt.short-run, doubt.few-components, doubt.own-factor, doubt.gas, doubt.old-verification, doubt.future-verification,
    doubt.rare-route, doubt.rare-absence, doubt.which-flare, doubt.seal-without-crossover, doubt.no-upstream-pressure, doubt.zero,
    doubt.one-gas, doubt.far-too-low, doubt.low-throughout, doubt.low-total, doubt.nothing-emits, doubt.facility-type,
    doubt.no-claim, reduction.avoidable, method.approval-invalid, method.approval-expiring, register.waiver-unused,
    survey.unanswered, survey.contradiction, survey.implied, survey.not-applicable, disposal.missing, disposal.no-lit-flare,
    disposal.ignored, disposal.unlit-flare]
  outlet-kinds: [lit-flare, unlit-flare, common-vent]
  inputs: [gas-flow.gas, gas-flow.volume, gas-flow.rate, gas-flow.duration, metered.gas, metered.volume, metered.rate,
    metered.duration, metered.inert, sidestream.continuous, sidestream.gas, sidestream.volume, sidestream.rate,
    sidestream.duration, pressure-drop.water, pressure-drop.upstream-pressure, pressure-drop.pressure,
    glycol-analysis.circulation, glycol-analysis.duration, glycol-analysis.methane-content, glycol-analysis.nmvoc-content,
    recognised-program.program, recognised-program.methane, recognised-program.nmvoc, recognised-program.verified,
    seal-vent-flow.gas, seal-vent-flow.vent-flow, seal-vent-flow.duration, seal-supply.gas, seal-supply.supply,
    seal-supply.duration, seal-supplier.gas, seal-supplier.supplier-flow, seal-supplier.duration, seal-crossover.labyrinth,
    seal-crossover.primary, plant-volume.gas, plant-volume.plant-volume, plant-volume.operations, tank-volume.gas,
    tank-volume.tank-volume, tank-volume.interval, unlit-periods.gas, unlit-periods.events, unlit-periods.events.volume,
    unlit-periods.events.rate, unlit-periods.events.duration, investigation.gas, investigation.events, investigation.events.mass,
    ogi-leak-no-leak.gas, ogi-leak-no-leak.detection-limit, ogi-leak-no-leak.duration, ogi-leak-no-leak.components,
    ogi-leak-no-leak.components.surveyed, ogi-leak-no-leak.components.leaking, ogi-leak-no-leak.components.leak-factor,
    ogi-leak-no-leak.components.no-leak-factor, wellbore-factor.wellbores, included-in.source, facility-specific.methane,
    facility-specific.nmvoc]
  parameters: [produced-water.methane, produced-water.nmvoc, produced-water.caisson-pressure, dry-seal.vented-share,
    dry-seal.crossover-share, gas-freeing.gas-held, drilling.methane, drilling.nmvoc, mark-up.rate, recognised-programs,
    fleet-change.share, fleet-change.mass, fleet-rerouting.share, fleet-outlier.facilities, fleet-outlier.deviations,
    fleet-outlier.factor, queue.error-weight, queue.warning-weight, main-sources, method-classes, ogi.detection-limit,
    ogi.leak-factor, ogi.no-leak-factor, produced-water.chain-tolerance, crude-tanks.longest-interval, claim.relative-tolerance,
    claim.absolute-tolerance, seal-oil.uncertainty-goal, doubt.facilities, doubt.groups, doubt.types, doubt.last-stages,
    doubt.most-inert-share, doubt.meter-tolerance, doubt.least-coverage, doubt.longest-run, doubt.shortest-run,
    doubt.least-operation, doubt.smallest-platform, doubt.least-components, doubt.least-hydrocarbons, doubt.least-methane,
    doubt.least-density, doubt.oldest-verification, doubt.latest-verification, doubt.rare-share, doubt.least-surveyed,
    doubt.least-of-usual, doubt.low-of-usual, doubt.main-route, doubt.several-types, doubt.least-total, shelf-2014,
    shelf-2014-vented]
  rules:
    - "What a deducted source sends to the outlet comes off the meter"
    - "A flow of gas is its volume, or its rate times its duration"
    - "A metered flow counts without its purge nitrogen"
    - "A continuous sidestream counts in full"
    - "Spot sampling is too small to count"
    - "An unlit flare emits what flowed in each unlit period"
    - "Gas freeing empties the plant once for each operation"
    - "Tank inspection empties the tanks once in each interval"
    - "Large leaks count as their investigations found"
    - "Each surveyed component leaks at the leak or the no-leak factor"
    - "Produced water gives off gas as its pressure drops"
    - "Glycol gives off the hydrocarbons that its analysis shows"
    - "Each wellbore gives off a fixed mass"
    - "A primary vent's measured flow counts as it is"
    - "A share of the seal gas supplied leaves by the primary vent"
    - "The supplier's figure stands for the primary vent's flow"
    - "A labyrinth keeps primary gas from the secondary vent"
    - "With no labyrinth a share of the primary vent's gas crosses over"
    - "A crossover has no figure if its primary has none"
    - "A program's or a facility-specific result stands as stated"
    - "A marked-up or included source has no figure of its own"
    - "No method, no figure"
    - "A method that lacks an input gives no figure"
    - "An input that cannot be used gives no figure"
    - "A departure from the prescribed method needs evidence"
    - "A facility-specific method needs an approval"
    - "An approval is not checked without a register"
    - "Recycling or flaring would remove what a source vents"
    - "It would remove what a source sends to a metered vent, too"
    - "It would remove what a source with no figure of its own vents, however much that is"
    - "A source's claim is compared with its figure"
    - "The claimed totals are compared with the totals"
    - "A claim must not be too low"
    - "A claim should not be too high"
    - "A source that is counted elsewhere must not claim a figure"
    - "A duration must fit in the year"
    - "The events together must fit in the year"
    - "A rise in pressure is reported"
    - "An input out of range is reported"
    - "A water stage starts at the pressure of the stage before it"
    - "Deductions cannot exceed what was measured"
    - "Crude oil tanks must be inspected often enough"
    - "A source must say where its waste gas goes"
    - "Gas can be flared only where a flare burns"
    - "A destination is ignored for a source that always reaches the air"
    - "Gas sent to an unlit flare is emission"
    - "A figure that rests on an unverified factor says so"
    - "A leak survey's own factor is shown beside the pack's"
    - "A source that emits needs a method"
    - "A method that the rules chose is noted"
    - "A declared method must be allowed for the type"
    - "A method needs all its inputs"
    - "A method must draw on a source that can serve it"
    - "A method must draw on a source that has a figure"
    - "A dry seal should use the best data that it has"
    - "A labyrinth that is not stated is taken to be missing"
    - "A program that is not recognised must be checked by sampling"
    - "A MEG program's result should be checked by sampling each year"
    - "A cited approval must be in the register for this facility, type and year"
    - "An approval in its last year is noted, unless another follows it"
    - "Every source type must be answered"
    - "A type cannot be both present and absent"
    - "A source must fit the kind of facility"
    - "One part of a system implies its main part"
    - "A primary seal implies a crossover, unless the secondary seal gas is hydrocarbon"
    - "Storing crude oil implies tank inspection"
    - "A flare that burns can go out"
    - "Every process plant has small leaks"
    - "A type that the file implies should not be absent"
    - "A method for seal oil should be no more uncertain than the goal"
    - "Recycled gas is no emission"
    - "Reinjected gas is no emission"
    - "Gas sent to a lit flare is burnt"
    - "Gas sent to the flare is burnt, unless every declared flare is unlit"
    - "Gas sent to the flare is vented if every declared flare is unlit"
    - "Vented gas is emitted"
    - "Gas with no stated destination counts as vented"
    - "Gas sent to a vent or unlit flare that nothing measures is emitted"
    - "Gas sent to a measured outlet is covered by the meter"
    - "Gas that the meter deducts is quantified on its own"
    - "Some sources reach the air by their nature"
    - "A source emits the shares that are vented and not covered"
    - "A figure far from the other facilities' is noted"
    - "A facility has one submission for each year and revision"
    - "A gap in a facility's years is noted"
    - "A facility that has not filed for the latest year is noted"
    - "A large change from the year before should be explained"
    - "A type that emitted last year should not just be absent"
    - "Gas that was vented and is now recycled or flared should be accounted for"
    - "A change of method is noted"
    - "Measurements do not repeat themselves exactly"
    - "A seal with no labyrinth draws on its primary vent"
    - "An included source draws on the source that holds it"
    - "A source of another type cannot be drawn on"
    - "A sample of liquid glycol holds no stripping gas"
    - "The degassing tank feeds the flotation tank"
    - "The flotation tank feeds the caisson"
    - "With no flotation tank, the degassing tank feeds the caisson"
    - "Water cannot rise in pressure from one stage to the next"
    - "A metered flow cannot hold more nitrogen than its own volume"
    - "No more components can leak than were surveyed"
    - "There are no leak factors above the highest detection limit"
    - "Leak factors need a gas that holds hydrocarbons"
    - "An inspection interval cannot be zero"
    - "A declared method stands if the type allows it"
    - "Otherwise the first of the type's methods with complete data is chosen"
    - "With no allowed method declared and no complete data there is no method"
    - "A source's gas should not be mostly inert"
    - "A source's gas should not be lighter than methane"
    - "Process gas holds methane, though the vapour over crude oil may not"
    - "A source's gas should be the facility's own analysis"
    - "A simulation's last check by sampling should be recent"
    - "A check by sampling cannot be dated long after the reporting year"
    - "A source that vents does not come out at zero, unless its data say why"
    - "A figure that is stated gas by gas holds some of each"
    - "A production facility's totals should be more than a token"
    - "A production facility has something to quantify"
    - "A rig drills"
    - "A storage unit leaks"
    - "A facility with process plant should be judged as one that produces"
    - "A submission to the regulator should claim its totals"
    - "A meter or a leak survey should cover the operating hours"
    - "A source should not run for much longer than the facility"
    - "A production facility that states few operating hours lowers every bar with them"
    - "Equipment that runs with the plant should run for a fair part of its hours"
    - "The components of all the leak surveys are counted together"
    - "A production facility has many components to survey"
    - "A leak factor below the pack's needs evidence"
    - "A metered flow is seldom nearly all nitrogen"
    - "A covered source with data of its own shows what the meter should hold"
    - "A meter cannot show less than its sources send to it"
    - "A vent that measures no outlet may hold gas that is counted at its sources"
    - "A route that hardly any facility had in 2014 should be shown"
    - "The last stage of a system, which nearly every facility vents, should not be absent"
    - "Where a flare is unlit, gas sent to the flare should say which"
    - "Each primary seal needs a crossover source that accounts for it"
    - "A stage's upstream pressure can be checked only if the stage before states its own"
    - "Where a water stage has two sources, a later stage's upstream pressure should be one of those before it"
    - "What a type generates is set beside what is usual"
    - "A type that vents should generate more than a token of what is usual"
    - "One type may be unusually low, but several seldom are"
    - "A meter should be in proportion to the sources behind it that have no data of their own"
    - "A submission ranks by its tonnes at stake, and by its errors and warnings"
    - "A source that sends nothing to the air has no emission"
    - "A source whose only emission passes a meter is covered"
    - "A source emits its share of what it generates"
    - "A measuring source emits what it measured, less its deductions"
    - "A source that emits and has no figure is unquantified"
    - "A small source is left to the mark-up"
    - "A source that is included in a quantified one is covered"
    - "A source that is included in one with no figure is unquantified"
    - "A type is present if the file lists a source of it"
    - "A type is absent if the file says so, or if the survey does not ask for it"
    - "Any other type is unanswered"
    - "The quantified sources are summed, and the sum is complete if nothing is unknown"
    - "The mark-up is added once if any source is left to it"
    - "Nothing is added if no source is left to the mark-up"
    - "A waiver holds for the finding that it names"
    - "A waiver that matches no finding in the file is noted"
    - "A waiver that matches no finding of the fleet is noted"
