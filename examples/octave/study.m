% Solves a scenario and reads a sweep. Run it from Beamplan's folder.
% It is tested with Octave, and keeps to functions that MATLAB has too.
% BEAMPLAN names the launcher, if it is not ./beamplan.
launcher = getenv('BEAMPLAN');
if isempty(launcher)
    launcher = './beamplan';
end
scenario = 'examples/paper-sector.yaml';

% Exit code 3 still has a result, whose status says what cannot be met.
[code, text] = system(sprintf('"%s" solve %s --format json', launcher, scenario));
assert(code == 0 || code == 3, 'beamplan solve failed');
% MATLAB mixes standard error into the text, so skip to the JSON.
design = jsondecode(text(find(text == '{', 1):end));
fprintf('%s: load %.4f\n', design.status, design.load);

file = [tempname() '.csv'];
code = system(sprintf('"%s" sweep %s --vary require.range=40km..60km:3 --output "%s"', launcher, scenario, file));
assert(code == 0, 'beamplan sweep failed');
% In MATLAB, readtable(file) does the rest. %q reads a cell that may be quoted.
id = fopen(file);
names = strsplit(fgetl(id), ',');
cells = textscan(id, repmat('%q', 1, numel(names)), 'Delimiter', ',');
fclose(id);
delete(file);
ranges = str2double(cells{strcmp(names, 'range_m')});
loads = str2double(cells{strcmp(names, 'load')});
fprintf('%.0f km: %.4f\n', [ranges / 1e3, loads]');
