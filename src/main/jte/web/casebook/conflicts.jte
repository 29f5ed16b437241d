@import java.util.List
@import org.ventcheck.casebook.OperatorConflict
@import org.ventcheck.web.CasebookViewModel
@param CasebookViewModel page
@param List<OperatorConflict> conflicts
@if(!conflicts.isEmpty())
<section id="conflicts">
<h2>Conflicts between operators</h2>
<p class="notice bad">${page.year()} cannot be closed until each conflict is settled. If the facility has changed operator, choose the file that counts. If a file has the wrong facility id, withdraw it.</p>
@for(OperatorConflict conflict : conflicts)
<h3><a href="${page.link("facility", "id", conflict.facility())}">${conflict.facility()}</a></h3>
<ul class="versions">
@for(var version : conflict.versions())
<li><b>${version.event().operator()}</b>
<small>${version.event().file().name()}, revision ${version.event().revision()}, received ${version.entry().dated()} (entry ${version.number()})</small>
<details class="more" id="settle-${version.number()}"><summary>Let this file count<span class="unseen">: entry ${version.number()}</span></summary>
<form data-act="settle" class="line">
<input type="hidden" name="entry" value="${version.number()}">
<div class="field"><label for="why-settle-${version.number()}">Why does it count?</label><input id="why-settle-${version.number()}" name="reason" required></div>
<button>Record the settlement</button>
</form>
</details>
</li>
@endfor
</ul>
@endfor
</section>
@endif
