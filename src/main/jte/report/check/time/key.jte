@param String style
@param String meaning
@param String hatch
<li><svg aria-hidden="true" class="timed"><rect class="${style}" x="1" y="1" width="26" height="10" fill="url(#${hatch})"/></svg>${meaning}</li>
