@import java.util.List
@import org.ventcheck.problem.Problem
@param List<Problem> problems
@param boolean named
<ul class="findings">
@for(Problem problem : problems)
<li><span class="badge error">fault</span><div>
@if(named || problem.location().line() > 0)
<p><b>${named ? problem.location().toString() : problem.location().brief()}</b></p>
@endif
<p>${problem.message()}</p>
<p><b>To do:</b> ${problem.remedy()}</p>
</div></li>
@endfor
</ul>
