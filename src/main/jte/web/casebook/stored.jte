@param long entry
@param String name
<form data-download="stored" class="inline"><input type="hidden" name="entry" value="${entry}"><input type="hidden" name="name" value="${name}"><button class="quiet">${name}</button></form>
