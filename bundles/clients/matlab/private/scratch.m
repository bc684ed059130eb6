function [folder, cleanup] = scratch()
%SCRATCH A folder for one call. It goes when CLEANUP does.
folder = tempname();
mkdir(folder);
cleanup = onCleanup(@() discard(folder));
end

function discard(folder)
delete(fullfile(folder, '*'));
rmdir(folder);
end
