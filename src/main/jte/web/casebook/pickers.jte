<span class="picker"><input class="unseen" id="files" type="file" multiple data-receive="receive"><label class="button" for="files">Receive files</label></span>
<span class="picker"><input class="unseen" id="folder" type="file" webkitdirectory data-receive="receive"><label class="button" for="folder">Receive a folder</label></span>
